import type { Description } from "@proviso/core";
import { refuse } from "../definition-error.js";
import { isName } from "../sdl/attribute-type.js";
import { isInt } from "./model.js";

const BUILT_IN = { string: "String", date: "String", integer: "Int", number: "Float", boolean: "Boolean" };

const OTHER_KINDS = ["bigint", "file", "unknown", "record", "tuple", "union", "variant", "standard"] as const;

/** The types of schema that can be given a scalar. */
export type ScalarKind = keyof typeof BUILT_IN | (typeof OTHER_KINDS)[number];

const KINDS: readonly string[] = [...Object.keys(BUILT_IN), ...OTHER_KINDS];

/** The key of `scalars` for every schema like this one. */
const typeKeyOf = ({ type, instanceOf }: Description) => instanceOf ?? (KINDS.includes(type) ? type : undefined);

/** The scalar of values that cannot be the names in an enum. */
export function scalarOfValues(values: readonly unknown[]): string | undefined {
  if (values.every(isInt)) return "Int";
  const [kind, ...others] = new Set(values.map((value) => typeof value));
  return others.length > 0 ? undefined : new Map(Object.entries(BUILT_IN)).get(kind as string);
}

/** Finds the scalar of a schema: the one in the option `scalars`, or GraphQL's own. */
export class Scalars {
  readonly #given: ReadonlyMap<string, string>;
  readonly #unused: Set<string>;

  constructor(given: Readonly<Record<string, string | undefined>> = {}) {
    const entries = Object.entries(given).filter((entry): entry is [string, string] => entry[1] !== undefined);
    for (const [key, name] of entries) if (!isName(name)) refuse(`scalars.${key} is not a GraphQL name`);
    this.#given = new Map(entries);
    this.#unused = new Set(entries.map(([key]) => key).filter((key) => !KINDS.includes(key)));
  }

  byId({ meta }: Description): string | undefined {
    return this.#take(meta?.id);
  }

  byType(schema: Description): string | undefined {
    return this.#take(typeKeyOf(schema));
  }

  #take(key: string | undefined): string | undefined {
    if (key === undefined) return undefined;
    this.#unused.delete(key);
    return this.#given.get(key);
  }

  builtInFor({ type }: Description, coerces: boolean): string | undefined {
    return type === "bigint" && coerces ? "String" : new Map(Object.entries(BUILT_IN)).get(type);
  }

  isScalar(name: string): boolean {
    return ["ID", ...Object.values(BUILT_IN), ...this.#given.values()].includes(name);
  }

  /** A misspelt key would otherwise go unnoticed. */
  assertAllUsed(): void {
    for (const key of this.#unused) {
      refuse(`scalars.${key} is the id or class of no schema in the inputs, and none of ${KINDS.join(", ")}`);
    }
  }
}

/** Refuses a schema that has no type in GraphQL, and says how to give it one. */
export function refuseInexpressible(schema: Description, coordinate: string): never {
  const { type, instanceOf } = schema;
  const key = typeKeyOf(schema);
  const mend =
    type === "set"
      ? "add .coerce(), so that it reads a list"
      : `name a scalar for ${key ? `it, as in { scalars: { ${key}: "…" } }` : 'its .meta({ id }) in "scalars"'}`;
  return refuse(`${coordinate}: GraphQL has no input type for this ${instanceOf ?? type} schema: ${mend}`);
}
