import { execute, executeAsync } from "../engine/execute.js";
import { invalidDefinition } from "../errors.js";
import { containerAt } from "../model/container.js";
import { type Node, resolve, tagsOf } from "../model/node.js";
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
  const node = resolve(declared);
  if (node.type === "variant") return node.children.flatMap((member) => childrenAt(member, key));
  const child = node.childAt?.(node, key);
  return child ? [child] : [];
}

const parts = new WeakMap<Node, AnySchema>();

function schemaFor(node: Node, conversions: Node["conversions"]): AnySchema {
  if (conversions.length > 0)
    return { "~node": { ...node, conversions: [...conversions, ...node.conversions] }, "~programs": [] };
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
const TYPES_ONLY = [{ kind: "group", name: "TypesOnly", extends: [] }] as const;

/** Follows the path. It stops early at a container that is missing or mistyped, whose type is then what gets checked. */
function locate(schema: AnySchema, root: unknown, given: string | Path, coerce: boolean) {
  const path = typeof given === "string" ? parsePath(given) : given;
  let node = resolve(nodeOf(schema, "The first argument"));
  if (path.reduce((nodes, key) => nodes.flatMap((one) => childrenAt(one, key)), [node]).length === 0) {
    invalidDefinition(
      `The schema has no property ${formatPath(path)}: name a field, outside any union or fromStandard`,
    );
  }
  let conversions: Node["conversions"] = [];
  let value = root;
  let origin: Origin = { root, parent: undefined, key: 0 };
  for (const step of path) {
    const container = preparationsFor(node, coerce).reduce((prepared, step) => step(prepared), value) ?? value;
    const member = node.hasType(container) ? memberOf(node, container) : undefined;
    if (!member) return { schema: schemaFor(node, []), value, origin, reusable: true, isContainer: true };
    const [child] = childrenAt(member, step);
    // The field belongs to another member of the variant.
    if (!child) return undefined;
    const key = node.type === "map" ? step : Array.isArray(container) || container instanceof Set ? +step : `${step}`;
    conversions = [...conversions, ...node.conversions, ...(member === node ? [] : resolve(member).conversions)];
    value =
      container instanceof Map
        ? container.get(key)
        : read(container instanceof Set ? [...container] : (container as Fields), `${key}`);
    origin = { root, parent: containerAt(origin.parent, origin.key, container), key };
    node = resolve(child);
  }
  // A plan with conversions above it is made anew for each call, which would not repay generating code.
  return {
    schema: schemaFor(node, conversions),
    value,
    origin,
    reusable: conversions.length === 0,
    isContainer: false,
  };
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
