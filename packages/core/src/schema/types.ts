import type { Constraint } from "../model/constraint.js";
import type { AnySchema, Input, Output } from "../model/schema.js";

/** The schemas of an object's fields, by name. */
export type Shape = Readonly<Record<string, AnySchema>>;

export type Simplify<T> = { [K in keyof T]: T[K] } & {};

// Every object schema pays for these three twice, and the forms that read better cost the compiler more.

type OptionalKeys<T, K extends keyof T = keyof T> = K extends unknown ? (undefined extends T[K] ? K : never) : never;

type PickAsOptional<T, Keys extends keyof T> = { [K in Keys]?: T[K] };

type WithOptionalKeys<T, Optional extends keyof T = OptionalKeys<T>> = Simplify<
  Pick<T, Exclude<keyof T, Optional>> & PickAsOptional<T, Optional>
>;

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

/** A type that is there to be printed in the compiler's errors, which would show a bare literal as `string`. */
export interface Advice<Text extends string> {
  readonly "~advice": Text;
}

/** A constraint, under a name that tells the user what to write. An alias would not be printed. */
interface Expected<_Text, Value, Services> extends Constraint<Value, Services> {}

/** `Rules` for a value without fields, with advice for whoever passes something else. */
export type AdvisedRules<Text, Value, A, B, C, D, E, F, G> = [
  a?: Expected<Text, Value, A>,
  b?: Expected<Text, Value, B>,
  c?: Expected<Text, Value, C>,
  d?: Expected<Text, Value, D>,
  e?: Expected<Text, Value, E>,
  f?: Expected<Text, Value, F>,
  ...more: Expected<Text, Value, G>[],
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

/** What `.coerce()` takes for `T`: text for a number or a boolean, and one item for a list. */
export type TextInput<T> = unknown extends T
  ? T
  : T extends number | bigint | boolean
    ? T | string
    : T extends Date | File
      ? T
      : T extends ReadonlySet<infer Item>
        ? Set<TextInput<Item>> | TextInput<Item>[] | string
        : T extends ReadonlyMap<unknown, unknown>
          ? T
          : T extends readonly unknown[]
            ? TextItems<T> | string
            : T extends object
              ? { [K in keyof T]: TextInput<T[K]> }
              : T;

type TextItems<T extends readonly unknown[]> = T[number][] extends T
  ? TextInput<T[number]>[]
  : { [K in keyof T]: TextInput<T[K]> };
