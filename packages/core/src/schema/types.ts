import type { Constraint } from "../constraint/constraint.js";
import type { Program } from "../run/program.js";
import type { Node } from "./node.js";

/** Any schema, whatever its types and services. */
export interface AnySchema {
  readonly "~node": Node;
  /** Compiled plans. They are kept here, not in a WeakMap, because the look-up is part of every call. */
  readonly "~programs": Program[];
  /** Exists only for the type checker. */
  readonly "~types"?: { readonly input: unknown; readonly output: unknown; readonly needs: (services: never) => void };
}

type Types<S extends AnySchema> = NonNullable<S["~types"]>;

/** What a schema accepts. */
export type Input<S extends AnySchema> = Types<S>["input"];

/** What a schema gives back: dates converted, defaults filled in, unknown keys left out. */
export type Output<S extends AnySchema> = Types<S>["output"];

/** The services that a schema's validators need; `unknown` if they need none. */
export type ServicesOf<S extends AnySchema> = [S] extends [never]
  ? unknown
  : [Types<S>["needs"]] extends [(services: infer Services) => void]
    ? [Services] extends [never]
      ? unknown
      : Services
    : never;

export type Shape = Readonly<Record<string, AnySchema>>;

export type Simplify<T> = { [K in keyof T]: T[K] } & {};

type OptionalKeys<T> = { [K in keyof T]: undefined extends T[K] ? K : never }[keyof T];

type WithOptionalKeys<T> = Simplify<Omit<T, OptionalKeys<T>> & Partial<Pick<T, OptionalKeys<T>>>>;

export type ObjectInput<S extends Shape> = WithOptionalKeys<{ -readonly [K in keyof S]: Input<S[K]> }>;

export type ObjectOutput<S extends Shape> = WithOptionalKeys<{ -readonly [K in keyof S]: Output<S[K]> }>;

/** Marks an attribute that names a field of the object. */
export interface FieldName {
  readonly "~field"?: true;
}

/**
 * Trailing constraints. Each position has its own services parameter, because a generic rest tuple would lose
 * the parameter type of a `check` predicate. From the seventh on they share one.
 */
export type Rules<Value, Field extends string, A, B, C, D, E, F, G> = [
  a?: Constraint<Value, A, Field>,
  b?: Constraint<Value, B, Field>,
  c?: Constraint<Value, C, Field>,
  d?: Constraint<Value, D, Field>,
  e?: Constraint<Value, E, Field>,
  f?: Constraint<Value, F, Field>,
  ...more: Constraint<Value, G, Field>[],
];

/** The fields that a constraint on `Value` may name. */
export type FieldsOf<Value> = Value extends object ? keyof Value & string : never;

/**
 * Trailing constraints where the value's kind picks the validator: one that fits any member of `Value` will do.
 */
export type LooseRules<Value, A, B, C, D, E, F, G> = [
  a?: Loose<Value, A>,
  b?: Loose<Value, B>,
  c?: Loose<Value, C>,
  d?: Loose<Value, D>,
  e?: Loose<Value, E>,
  f?: Loose<Value, F>,
  ...more: Loose<Value, G>[],
];

type Loose<Value, Services> = Omit<
  Constraint<never, Services, unknown extends Value ? string : FieldsOf<Value>>,
  "~accepts"
> & {
  /** A `check` is shown values of every kind, so it has to accept them all. */
  readonly "~sees"?: (value: Value) => void;
} & (unknown extends Value ? unknown : Value extends unknown ? Pick<Constraint<Value>, "~accepts"> : never);

/** What a constraint sees: null and undefined are skipped. */
export type Present<Value> = unknown extends Value ? unknown : NonNullable<Value>;
