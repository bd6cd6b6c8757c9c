import { invalidDefinition } from "../errors.js";
import type { ConstraintUse } from "../model/constraint.js";
import { codeOf, type Node } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { objectKind } from "./object-kind.js";
import { derive } from "./schema.js";
import type { Shape } from "./types.js";

/** For `.pick`, `.omit` and `.partial`. */
export interface ReshapeOptions {
  /** Drops the object-level constraints that cannot be kept, where the method would otherwise throw. */
  readonly dropConstraints?: boolean;
}

type Entries = readonly (readonly [string, AnySchema])[];

/** What a node holds of its fields. A later entry replaces an earlier one of its name. */
export function fieldsOf(entries: Entries): Pick<Node, "keys" | "children" | "shape"> {
  const fields = new Map(entries);
  return {
    keys: [...fields.keys()],
    children: [...fields].map(([key, schema]) => nodeOf(schema, `The field ${key}`)),
    shape: Object.freeze(Object.fromEntries(fields)),
  };
}

export const entriesOf = ({ keys, shape }: Node): Entries =>
  keys.map((key) => [key, (shape as Shape)[key] as AnySchema]);

/** A schema with other fields is another type, so it loses its `id` and, if it had one, its class. */
export function reshape(schema: AnySchema, changes: Partial<Node>): never {
  const { id, ...meta } = schema["~def"].meta ?? {};
  const unnamed = { meta: Object.keys(meta).length > 0 ? meta : undefined, named: undefined };
  return derive(schema, { ...(changes.keys && { ...objectKind, Class: undefined }), ...unnamed, ...changes });
}

export function assertFields(method: string, { keys: declared }: Node, keys: readonly string[]): void {
  if (!Array.isArray(keys) || !keys.every((key) => declared.includes(key))) {
    invalidDefinition(`${method} a list of the object's fields: ${declared.join(", ")}`);
  }
}

export function usesToKeep(node: Node, keys: readonly string[], options?: ReshapeOptions): ConstraintUse[] {
  return node.uses.filter(({ reads, definition }) => {
    const lost = reads?.find((field) => !keys.includes(field));
    if (reads && lost === undefined) return true;
    if (options?.dropConstraints) return false;
    const mend = reads ? `keep the field ${lost}` : 'declare what it "reads"';
    return invalidDefinition(`${definition.name} cannot be kept: ${mend}, or pass { dropConstraints: true }`);
  });
}

export function select(schema: AnySchema, keys: readonly string[], keep: boolean, options?: ReshapeOptions): never {
  const node = schema["~def"];
  assertFields("pick and omit take", node, keys);
  const fields = fieldsOf(entriesOf(node).filter(([key]) => keys.includes(key) === keep));
  return reshape(schema, { ...fields, uses: usesToKeep(node, fields.keys, options) });
}

export const asPatchRule = (use: ConstraintUse): ConstraintUse => (use.reads?.length ? { ...use, inPatch: true } : use);

/** A rule whose field is replaced by that of a patch becomes a patch's rule. One that both sides have is kept once. */
export function extended(schema: AnySchema, entries: Entries, other?: Node): never {
  const node = schema["~def"];
  const fields = fieldsOf([...entriesOf(node), ...entries]);
  const patched = node.keys.filter((_, at) => fields.children[at]?.beforePartial && !node.children[at]?.beforePartial);
  const own = node.uses.map((use) => (use.reads?.some((field) => patched.includes(field)) ? asPatchRule(use) : use));
  // The copy that `.partial()` makes of a use shares its validators.
  const added = (other?.uses ?? []).filter((use) => !own.some(({ validators }) => validators === use.validators));
  const replacements = new Map(entries.map(([key, field]) => [key, field["~def"]]));
  for (const use of own) codeOf(use)?.assertHoldsWith(replacements);
  const declaredBy = [...(node.declaredBy ?? []), ...(other?.declaredBy ?? [])];
  return reshape(schema, { ...fields, uses: [...own, ...added], declaredBy });
}
