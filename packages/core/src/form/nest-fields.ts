import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { isEmptyUpload } from "../value/kind.js";
import { type Fields, isPlainObject, write } from "../value/property.js";
import { isIndex, stepsOf } from "./field-name.js";

/** Bounds the recursion. It is above the default depth limit, so that a run still sees, and reports, what is too deep. */
const MAX_DEPTH = 512;

/** All that was sent under one name. */
interface Branch {
  /** From `name=…`. */
  readonly values: unknown[];
  /** From `name[]=…`. */
  appended?: Branch[];
  /** The one item of `appended` that every `name[][key]=…` goes to, as in Express's extended parser. */
  row?: Branch;
  /** From `name[key]=…`. A map, so that `__proto__` is a key like any other and a huge index allocates nothing. */
  keyed?: Map<string, Branch>;
}

function enter(branch: Branch, key: string): Branch {
  branch.keyed ??= new Map();
  const child = branch.keyed.get(key) ?? { values: [] };
  branch.keyed.set(key, child);
  return child;
}

function append(branch: Branch): Branch {
  const child = { values: [] };
  branch.appended ??= [];
  branch.appended.push(child);
  return child;
}

function rowOf(branch: Branch): Branch {
  branch.row ??= append(branch);
  return branch.row;
}

/** Takes apart what a parser has nested already, so that other fields can join it. */
function add(branch: Branch, value: unknown, depth: number): void {
  if (depth >= MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value))) {
    branch.values.push(value);
    return;
  }
  // Entries, because a parser may have made a sparse array of any length.
  const entries = Object.entries(value);
  if (!Array.isArray(value)) branch.keyed ??= new Map();
  else if (entries.length === value.length) branch.appended ??= [];
  for (const [key, item] of entries) add(enter(branch, key), item, depth + 1);
}

function addField(root: Branch, name: string, value: unknown): void {
  const [first, ...steps] = stepsOf(name, MAX_DEPTH) as [string, ...string[]];
  const appends = steps.at(-1) === "";
  const way = appends ? steps.slice(0, -1) : steps;
  const branch = way.reduce((at, step) => (step === "" ? rowOf(at) : enter(at, step)), enter(root, first));
  // A parser that knows no brackets gives `tag[]=a&tag[]=b` as one name with two values.
  for (const one of Array.isArray(value) && steps.includes("") ? Object.values(value) : [value]) {
    // An untouched file input is not an item. It stands for the whole list, which text binding then reads as absent.
    add(appends && !isEmptyUpload(one) ? append(branch) : branch, one, steps.length + 1);
  }
}

function expectedAt(node: Node | undefined, key: string | number): Node | undefined {
  if (node?.type === "array" || node?.type === "set") return node.children[0];
  if (typeof key === "number") return node?.type === "tuple" ? node.children[key] : undefined;
  if (node?.type === "record") return node.children[1];
  return node?.type === "object" ? node.children[node.keys.indexOf(key)] : undefined;
}

/** `qty[7]=1` is an item of a list or an entry of a record. Where the schema does not tell, a list has no gaps. */
function areItems({ appended, keyed }: Branch, node: Node | undefined): boolean {
  const keys = [...(keyed?.keys() ?? [])];
  if (keys.length === 0 || !keys.every(isIndex)) return false;
  if (appended || node?.type === "array" || node?.type === "set") return true;
  if (node?.type === "record" || (node?.type === "object" && keys.some((key) => node.keys.includes(key)))) return false;
  return keys.every((key) => Number(key) < keys.length);
}

function objectOf(keyed: Branch["keyed"], node: Node | undefined): Fields {
  const fields: Fields = {};
  for (const [key, child] of keyed ?? []) write(fields, key, build(child, expectedAt(node, key)));
  return fields;
}

function build(branch: Branch, expected: Node | undefined): unknown {
  const { appended, keyed } = branch;
  const values = branch.values.filter((value) => !isEmptyUpload(value));
  if (!appended && !keyed) return values.length > 1 ? values : (values.length > 0 ? values : branch.values)[0];
  const node = expected && resolve(expected);
  const listed = areItems(branch, node);
  if (!listed && !appended && values.length === 0) return objectOf(keyed, node);
  const indexed = listed && keyed ? [...keyed].sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item) : [];
  const items = [...indexed, ...(appended ?? [])].map((item, at) => build(item, expectedAt(node, values.length + at)));
  return [...values, ...items, ...(keyed && !listed ? [objectOf(keyed, undefined)] : [])];
}

function isFlat(fields: Readonly<Fields>): boolean {
  for (const name in fields) if (typeof fields[name] !== "string" || name.includes("[")) return false;
  return true;
}

/**
 * For adapters: nests form fields by the brackets in their names, ready to be validated with `coerce: true`. Fields
 * whose names conflict all end up in one list. The schema only tells a list's indexes from a record's keys.
 *
 * @example nestFields(new URLSearchParams("tag=a&tag=b&price[min]=1")) // { tag: ["a", "b"], price: { min: "1" } }
 */
export function nestFields(
  fields: Iterable<readonly [string, unknown]> | Readonly<Record<string, unknown>>,
  schema?: AnySchema,
): Record<string, unknown> {
  if (!(Symbol.iterator in fields) && isFlat(fields)) return fields;
  const root: Branch = { values: [] };
  // The type checker cannot rule out a record that is also iterable.
  const entries = Symbol.iterator in fields ? (fields as Iterable<[string, unknown]>) : Object.entries(fields);
  for (const [name, value] of entries) addField(root, name, value);
  return objectOf(root.keyed, schema && resolve(nodeOf(schema, "The second argument")));
}
