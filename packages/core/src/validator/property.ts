import { execute, executeAsync } from "../engine/execute.js";
import { invalidDefinition } from "../errors.js";
import { containerAt } from "../model/container.js";
import { inputOf, taggedMember, titlesOf, withSources } from "../model/lookup.js";
import { type Node, resolve } from "../model/node.js";
import type { RunOptions, Settings } from "../model/options.js";
import { type AnySchema, nodeOf, type Origin } from "../model/schema.js";
import { preparationsFor } from "../plan/prepare.js";
import { formatPath, type Key, type Path } from "../result/path.js";
import type { Result } from "../result/violation.js";
import { type Fields, read } from "../value/property.js";
import type { CallOptions } from "./call-options.js";
import { defaultSettings } from "./settings.js";

/** Reads what `formatPath` writes. */
function parsePath(text: string): Path {
  const keys = text.match(/\[(?:\d+|"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|[^.[\]]+/gu) ?? [];
  return keys.map((key) =>
    key.startsWith('["')
      ? (JSON.parse(key.slice(1, -1)) as string)
      : key.startsWith("[")
        ? Number(key.slice(1, -1))
        : key,
  );
}

/** The declarations that a key can lead to: several in a variant whose member is not known. */
function childrenAt(declared: Node, key: Key): Node[] {
  const node = inputOf(declared);
  if (node.type === "variant") return node.children.flatMap((member) => childrenAt(member, key));
  const child = node.childAt?.(node, key);
  return child ? [child] : [];
}

const parts = new WeakMap<Node, AnySchema>();

function schemaFor(node: Node, conversions: Node["conversions"]): AnySchema {
  if (conversions.length > 0)
    return { "~def": { ...node, conversions: [...conversions, ...node.conversions] }, "~programs": [] };
  if (!parts.has(node)) parts.set(node, { "~def": node, "~programs": [] });
  return parts.get(node) as AnySchema;
}

/** Whether text is bound below these nodes, which lie one inside the other. */
const bindsTextBelow = (nodes: readonly Node[], above: boolean) =>
  nodes.reduce((binds, { coerce }) => coerce ?? binds, above);

/** The member of a variant that an object is for. Each reads the tag in its own way, with normalisers or a default. */
function memberFor(variant: Node, value: object, bindsText: boolean): Node | undefined {
  const name = variant.keys[0] as string;
  const takesTag = (member: Node) =>
    childrenAt(member, name).some((declared) => {
      const field = resolve(declared);
      const steps = preparationsFor(field, bindsTextBelow([...withSources(member), field], bindsText));
      const tag = steps.reduce((prepared, prepare) => prepare(prepared), read(value, name));
      return tag === undefined ? field.optional : tag === null ? field.nullable : field.hasType(tag);
    });
  return variant.children.find(takesTag) ?? taggedMember(variant, value);
}

/** No constraint is in it, so asking for it checks types only. */
const TYPES_ONLY = [{ kind: "group", name: "TypesOnly", extends: [] }] as const;

/** Follows the path. It stops early at a container that is missing or mistyped, whose type is then what gets checked. */
function locate(schema: AnySchema, root: unknown, given: string | Path, bindsRoot: boolean) {
  if (typeof given !== "string" && !Array.isArray(given)) {
    invalidDefinition('The path must be text such as "items[0].sku", or a list of keys');
  }
  const path: Path = typeof given === "string" ? parsePath(given) : given;
  let node = resolve(nodeOf(schema, "The first argument"));
  if (path.reduce((nodes, key) => nodes.flatMap((one) => childrenAt(one, key)), [node]).length === 0) {
    invalidDefinition(
      `The schema has no property ${formatPath(path)}: name a field, outside any union or fromStandard`,
    );
  }
  const titleAt = titlesOf(node);
  let conversions: Node["conversions"] = [];
  let coerce = bindsRoot;
  let value = root;
  let origin: Origin = { root, titleAt, parent: undefined, key: 0 };
  for (const step of path) {
    const passed = withSources(node);
    const input = passed.at(-1) as Node;
    const steps = passed.flatMap((one, at) => preparationsFor(one, bindsTextBelow(passed.slice(0, at + 1), coerce)));
    const container = steps.reduce((prepared, prepare) => prepare(prepared), value) ?? value;
    let member = input.hasType(container) ? input : undefined;
    while (member?.type === "variant") {
      const chosen = memberFor(member, container as object, bindsTextBelow(passed, coerce));
      if (chosen) passed.push(...withSources(chosen));
      member = chosen && inputOf(chosen);
    }
    if (!member) return { schema: schemaFor(node, []), value, origin, coerce, isContainer: true };
    const [child] = childrenAt(member, step);
    // The field belongs to another member of the variant.
    if (!child) return undefined;
    conversions = [...conversions, ...passed.flatMap((one) => one.conversions)];
    coerce = bindsTextBelow(passed, coerce);
    const key = input.type === "map" ? step : Array.isArray(container) || container instanceof Set ? +step : `${step}`;
    value =
      container instanceof Map
        ? container.get(key)
        : read(container instanceof Set ? [...container] : (container as Fields), `${key}`);
    origin = { root, titleAt, parent: containerAt(origin.parent, origin.key, container), key };
    node = resolve(child);
  }
  return { schema: schemaFor(node, conversions), value, origin, coerce, isContainer: false };
}

function optionsFor({ coerce, isContainer }: { coerce: boolean; isContainer: boolean }, options: RunOptions = {}) {
  if (isContainer) return { ...options, coerce, groups: TYPES_ONLY };
  return coerce === !!options.coerce ? options : { ...options, coerce };
}

export function onProperty<R>(
  run: (...args: Parameters<typeof execute>) => R,
  settings: Settings,
  schema: AnySchema,
  value: unknown,
  path: string | Path,
  options?: RunOptions,
): R | Result<unknown> {
  const found = locate(schema, value, path, !!options?.coerce);
  if (!found) return { valid: true, value: undefined, violations: [] };
  return run(settings, found.schema, found.value, optionsFor(found, options), found.origin);
}

/**
 * Checks one property of `value`, and all below it. Its siblings and the constraints on its containers do not run.
 *
 * @throws DefinitionError if the schema has no such property, or the property has an async constraint
 * @example
 * const Order = object({ customer: string(), items: array(object({ sku: string(notBlank()) })) });
 * validateProperty(Order, { items: [{ sku: "A-1" }] }, "items[0].sku").valid; // => true
 */
export function validateProperty<S extends AnySchema>(
  schema: S,
  value: unknown,
  path: string | Path,
  ...options: CallOptions<S>
): Result<unknown>;
export function validateProperty(schema: AnySchema, value: unknown, path: string | Path, options?: RunOptions) {
  return onProperty(execute, defaultSettings, schema, value, path, options);
}

/**
 * Like `validateProperty`, for a property that may have async constraints.
 *
 * @example
 * const Signup = object({ name: string(checkAsync(async (name) => name !== "ada")), password: string() });
 * (await validatePropertyAsync(Signup, { name: "ada" }, "name")).valid; // => false
 */
export function validatePropertyAsync<S extends AnySchema>(
  schema: S,
  value: unknown,
  path: string | Path,
  ...options: CallOptions<S>
): Promise<Result<unknown>>;
export async function validatePropertyAsync(
  schema: AnySchema,
  value: unknown,
  path: string | Path,
  options?: RunOptions,
) {
  return onProperty(executeAsync, defaultSettings, schema, value, path, options);
}
