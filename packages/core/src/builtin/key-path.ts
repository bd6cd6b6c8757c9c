import { memberOf } from "../classes/instance-facts.js";
import type { Node } from "../model/node.js";
import { read } from "../value/property.js";

/** The value at a dotted path, such as `owner.id`. A key that itself holds a dot is tried first. */
export function valueAt(value: unknown, path: string): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const whole = read(value, path);
  if (whole !== undefined) return whole;
  const dot = path.indexOf(".");
  return dot < 0 ? undefined : valueAt(read(value, path.slice(0, dot)), path.slice(dot + 1));
}

/** The keys by which `valueAt` has found a value. */
export function keysTo(value: unknown, path: string): string[] {
  const dot = path.indexOf(".");
  if (dot < 0 || typeof value !== "object" || value === null || read(value, path) !== undefined) return [path];
  const key = path.slice(0, dot);
  return [key, ...keysTo(read(value, key), path.slice(dot + 1))];
}

const WITHOUT_FIELDS = ["string", "number", "integer", "bigint", "boolean", "enum", "date"];

/** Why `valueAt` could never find the path in a schema's output, or undefined if it might. */
export function problemWithPath(node: Node, path: string): string | undefined {
  const { type, keys, children } = node;
  if (node.transforms) return undefined;
  if (WITHOUT_FIELDS.includes(type)) return `a value of type ${type} has no fields`;
  if (type === "union" || type === "variant") {
    const problems = children.map((member) => problemWithPath(member, path));
    return problems.includes(undefined) ? undefined : problems[0];
  }
  if (type !== "object" || node.unknownKeys === "keep" || keys.includes(path)) return undefined;
  const [key = "", ...below] = path.split(".");
  const field = children[keys.indexOf(key)];
  if (field) return problemWithPath(field, below.join("."));
  const hasGetter = memberOf(node.Class?.prototype, key)?.get;
  return hasGetter ? undefined : `use one of ${keys.join(", ")}`;
}
