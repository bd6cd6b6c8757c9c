import { Properties } from "properties-file/parser";
import { isPlainObject } from "../value/property.js";

type Entry = [key: string, template: string];

/** Text copied from a web page has no-break spaces. Beside a key they cannot be seen, and would hide its entry. */
const AROUND_KEY = /^\u00a0+|(?<!\u00a0)\u00a0+$/g;

export const parseProperties = (text: string): Entry[] =>
  new Properties(text).getProperties().map(({ key, value }) => [key.replace(AROUND_KEY, ""), value]);

function entriesOf(value: unknown, path: readonly string[]): Entry[] {
  if (isPlainObject(value)) return Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, [...path, key]));
  if (path.length === 0) throw new Error("it must hold an object of messages");
  if (typeof value !== "string") throw new Error(`the message ${path.join(".")} must be a string`);
  return [[path.join("."), value]];
}

/** Nested objects give dotted keys. An empty file has no messages. */
export const parseJson = (text: string): Entry[] => (text.trim() === "" ? [] : entriesOf(JSON.parse(text), []));
