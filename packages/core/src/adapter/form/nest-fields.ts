import type { AnySchema } from "../../model/schema.js";
import { isEmptyUpload } from "../../value/kind.js";
import { type Fields, write } from "../../value/property.js";
import { type Expected, expectedBy, expectedOf, fieldOf, isList, itemOf } from "../expected.js";
import { type Branch, branchOf } from "./branch.js";
import { fromJson, isStructured, looksLikeJson } from "./json-field.js";
import { narrow } from "./narrow.js";
import { isIndex } from "./place.js";

type Entry = readonly [key: string, branch: Branch];

const expectedItem = (expected: Expected, position: number) =>
  expectedBy(expected.map((node) => itemOf(node, position)));

const hasField = (expected: Expected, key: string) => expected.some((node) => fieldOf(node, key));

/**
 * The entries that are items of a list. `qty[7]=1` may be one, or an entry of a record; where the schema does not
 * tell, a list has no gaps.
 */
function itemsAmong(entries: readonly Entry[], { appended }: Branch, expected: Expected): readonly Entry[] {
  const indexed = entries.filter(([key]) => isIndex(key)).sort(([a], [b]) => Number(a) - Number(b));
  const wantsList = expected.some(isList);
  const wantsFields = entries.some(([key]) => hasField(expected, key));
  if (indexed.length === entries.length) {
    const gapless = indexed.every(([key], position) => Number(key) === position);
    return appended || (wantsFields ? wantsList && gapless : wantsList || gapless) ? indexed : [];
  }
  if (!wantsList || wantsFields) return [];
  // Rows with keys of their own, such as `rows[new1][n]`, would otherwise be dropped as unknown fields of one item.
  const item = expectedItem(expected, 0);
  const takesNamedRows = item.length > 0 && item.every((node) => node.type === "object" && node.unknownKeys !== "keep");
  const named = entries.filter(([key]) => !isIndex(key));
  const areRows = takesNamedRows && named.every(([key, { keyed }]) => keyed && !hasField(item, key));
  return areRows ? [...indexed, ...named] : indexed;
}

/** A list closes its gaps. In a tuple, an index that it has names that position, so a gap is an absent item. */
function positioned(items: readonly Entry[], expected: Expected): (Branch | undefined)[] {
  const [tuple, other] = expected.filter(isList);
  const length = tuple?.type === "tuple" && !other ? tuple.children.length : 0;
  const inPlace = items.every(([key]) => isIndex(key) && Number(key) < length);
  if (!inPlace) return items.map(([, branch]) => branch);
  const byIndex = new Map(items);
  return Array.from({ length: Number(items.at(-1)?.[0] ?? -1) + 1 }, (_, index) => byIndex.get(`${index}`));
}

function objectOf(entries: Iterable<Entry>, expected: Expected): Fields {
  const fields: Fields = {};
  for (const [key, child] of entries) {
    const declared = () => expected.map((node) => fieldOf(node, key) ?? (isIndex(key) ? itemOf(node, 0) : undefined));
    write(
      fields,
      key,
      build(child, () => expectedBy(declared())),
    );
  }
  return fields;
}

/** The schema is looked up only for a branch that has others below it: most are one value. */
function build(branch: Branch, lookUp: () => Expected): unknown {
  const { appended, keyed } = branch;
  const sent = branch.values.filter((value) => !isEmptyUpload(value));
  const values = sent.some(looksLikeJson) && isStructured(lookUp()) ? sent.map(fromJson) : sent;
  if (!appended && !keyed) return values.length > 1 ? values : (values.length > 0 ? values : branch.values)[0];

  const expected = narrow(lookUp(), branch);
  const entries = [...(keyed ?? [])];
  const listed = itemsAmong(entries, branch, expected);
  if (listed.length === 0 && !appended && values.length === 0) {
    // Text binding reads an object where a list is wanted as the list's one item.
    const isItem = expected.every(isList);
    return objectOf(entries, isItem ? narrow(expectedItem(expected, 0), branch) : expected);
  }

  const items = [...positioned(listed, expected), ...(appended ?? [])];
  const taken = new Set(listed);
  const others = entries.filter((entry) => !taken.has(entry));
  if (others.length > 0 || (keyed?.size === 0 && !appended)) items.push({ values: [], keyed: new Map(others) });
  const built = items.map((item, at) => item && build(item, () => expectedItem(expected, values.length + at)));
  return [...values, ...built];
}

function isFlat(fields: Readonly<Fields>): boolean {
  for (const name in fields) {
    const value = fields[name];
    if (typeof value !== "string" || looksLikeJson(value) || /[[."]/.test(name)) return false;
  }
  return true;
}

type SentFields = Iterable<readonly [string, unknown]> | Readonly<Fields>;

/** `nestFields`, where `lookUp` gives the schemas that read the whole form. */
export function nestFor(fields: SentFields, lookUp: () => Expected): Fields {
  if (!(Symbol.iterator in fields) && isFlat(fields)) return fields;
  const expected = lookUp();
  // The type checker cannot rule out a record that is also iterable.
  const entries = Symbol.iterator in fields ? (fields as Iterable<[string, unknown]>) : Object.entries(fields);
  const root = branchOf(entries, expected);
  return objectOf(root.keyed ?? [], narrow(expected, root));
}

/**
 * Nests form fields by their names, and leaves their text as it was typed: to show a form again, or to validate it with
 * `coerce: true`. Fields whose names conflict all end up in one list. Dots separate only where the schema says so.
 *
 * @example nestFields(new URLSearchParams("tag=a&tag=b&price[min]=1")); // => { tag: ["a", "b"], price: { min: "1" } }
 */
export function nestFields(
  fields: Iterable<readonly [string, unknown]> | Readonly<Record<string, unknown>>,
  schema?: AnySchema,
): Record<string, unknown> {
  return nestFor(fields, () => (schema ? expectedOf(schema) : []));
}
