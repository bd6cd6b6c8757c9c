import { placeOf } from "../engine/place.js";
import { invalidDefinition } from "../errors.js";
import { group } from "../group/group.js";
import { prepareFor } from "../plan/prepare.js";
import { formatPath, type Key, type Path } from "../result/path.js";
import type { Result } from "../result/violation.js";
import { type Node, nodeOf, resolve, tagsOf } from "../schema/node.js";
import type { AnySchema } from "../schema/types.js";
import { type Fields, read } from "../value/property.js";
import { execute, executeAsync, type Origin } from "./execute.js";
import type { CallOptions } from "./options.js";
import { defaultSettings, type RunOptions, type Settings } from "./settings.js";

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

const isIndex = (key: Key) => /^\d+$/.test(`${key}`);

/** The declarations that a key can lead to: several in a variant whose member is not known. */
function childrenAt(declared: Node, key: Key): Node[] {
  const { type, keys, children } = resolve(declared);
  if (type === "variant") return children.flatMap((member) => childrenAt(member, key));
  if (type === "record" || type === "map") return children.slice(1);
  const index = type === "object" ? keys.indexOf(`${key}`) : !isIndex(key) ? -1 : type === "tuple" ? +key : 0;
  return type === "union" ? [] : children.slice(index, index + 1);
}

const parts = new WeakMap<Node, AnySchema>();

function schemaFor(node: Node, hops: Node["hops"]): AnySchema {
  if (hops.length > 0) return { "~node": { ...node, hops: [...hops, ...node.hops] }, "~programs": [] };
  if (!parts.has(node)) parts.set(node, { "~node": node, "~programs": [] });
  return parts.get(node) as AnySchema;
}

/** The node itself or, of a variant, the member that the value's tag selects. */
function memberOf(node: Node, value: unknown): Node | undefined {
  if (node.type !== "variant") return node;
  const tag = read(value as Fields, node.keys[0] as string);
  return node.children[tagsOf(node).findIndex((tags) => tags.some((one) => one === tag || `${one}` === tag))];
}

/** No constraint is in it, so asking for it checks types only. */
const TYPES_ONLY = [/* @__PURE__ */ group("TypesOnly", { extends: [] })];

/** Follows the path. It stops early at a container that is missing or mistyped, whose type is then what gets checked. */
function locate(schema: AnySchema, root: unknown, given: string | Path, coerce: boolean) {
  const path = typeof given === "string" ? parsePath(given) : given;
  let node = resolve(nodeOf(schema, "The first argument"));
  if (path.reduce((nodes, key) => nodes.flatMap((one) => childrenAt(one, key)), [node]).length === 0) {
    invalidDefinition(
      `The schema has no property ${formatPath(path)}: name a field, outside any union or fromStandard`,
    );
  }
  let hops: Node["hops"] = [];
  let value = root;
  let origin: Origin = { root, up: undefined, key: 0 };
  for (const step of path) {
    const container = prepareFor(node, coerce)?.(value) ?? value;
    const member = node.test(container) ? memberOf(node, container) : undefined;
    if (!member) return { schema: schemaFor(node, []), value, origin, reusable: true, isContainer: true };
    const [child] = childrenAt(member, step);
    // The field belongs to another member of the variant.
    if (!child) return undefined;
    const key = node.type === "map" ? step : Array.isArray(container) || container instanceof Set ? +step : `${step}`;
    hops = [...hops, ...node.hops, ...(member === node ? [] : resolve(member).hops)];
    value =
      container instanceof Map
        ? container.get(key)
        : read(container instanceof Set ? [...container] : (container as Fields), `${key}`);
    origin = { root, up: placeOf(origin.up, origin.key, container), key };
    node = resolve(child);
  }
  // A plan with conversions above it is made anew for each call, which would not repay generating code.
  return { schema: schemaFor(node, hops), value, origin, reusable: hops.length === 0, isContainer: false };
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
  return run(
    found.reusable ? settings : { ...settings, codegen: false },
    found.schema,
    found.value,
    found.isContainer ? { ...options, groups: TYPES_ONLY } : options,
    found.origin,
  );
}

/**
 * Checks one property of `value`, and all below it. Its siblings and the constraints on its containers do not run.
 *
 * @example validateProperty(Order, order, "items[0].sku")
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

/** Like `validateProperty`, for a property that may have async constraints. */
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
