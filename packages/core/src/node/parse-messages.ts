import { Properties } from "properties-file/parser";
import { isPlainObject } from "../value/property.js";

type Entry = [key: string, template: string];

export const parseProperties = (text: string): Entry[] =>
  new Properties(text).getProperties().map(({ key, value }) => [key, value]);

function entriesOf(value: unknown, path: readonly string[]): Entry[] {
  if (isPlainObject(value)) return Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, [...path, key]));
  if (path.length === 0) throw new Error("it must hold an object of messages");
  if (typeof value !== "string") throw new Error(`the message ${path.join(".")} must be a string`);
  return [[path.join("."), value]];
}

/** Nested objects give dotted keys. An empty file has no messages. */
export const parseJson = (text: string): Entry[] => (text.trim() === "" ? [] : entriesOf(JSON.parse(text), []));
