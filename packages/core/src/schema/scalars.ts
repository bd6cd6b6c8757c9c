import { invalidDefinition } from "../errors.js";
import { dateTraits } from "../type/date.js";
import { enumTraits } from "../type/enum.js";
import {
  bigintTraits,
  booleanTraits,
  fileTraits,
  integerTraits,
  numberTraits,
  stringTraits,
  unknownTraits,
} from "../type/scalars.js";
import type { Traits } from "../type/traits.js";
import { kindOf } from "../value/kind.js";
import { declare, type Schema } from "./schema.js";
import type { FieldName, LooseRules, Rules } from "./types.js";

type Scalar<Out, In = Out> = <A, B, C, D, E, F, G>(
  ...constraints: Rules<Out, never, A, B, C, D, E, F, G>
) => Schema<Out, In, NoInfer<A & B & C & D & E & F & G>>;

const scalar =
  (traits: Traits) =>
  (...constraints: unknown[]) =>
    declare(traits, constraints);

/** A string. */
export const string: Scalar<string> = /* @__PURE__ */ scalar(stringTraits);

/** A finite number. */
export const number: Scalar<number> = /* @__PURE__ */ scalar(numberTraits);

/** A safe integer. */
export const integer: Scalar<number> = /* @__PURE__ */ scalar(integerTraits);

/** A bigint. */
export const bigint: Scalar<bigint> = /* @__PURE__ */ scalar(bigintTraits);

/** True or false. */
export const boolean: Scalar<boolean> = /* @__PURE__ */ scalar(booleanTraits);

/** An instant: a valid `Date`, or an RFC 3339 string with an offset. For a calendar date use `string(isoDate())`. */
export const date: Scalar<Date, Date | string> = /* @__PURE__ */ scalar(dateTraits);

/** A web `File`. */
export const file: Scalar<File> = /* @__PURE__ */ scalar(fileTraits);

/** Any value, null and undefined included. It is passed on as it is, without a look inside. */
export function unknown<A, B, C, D, E, F, G>(
  ...constraints: LooseRules<unknown, A, B, C, D, E, F, G>
): Schema<unknown, unknown, NoInfer<A & B & C & D & E & F & G>> {
  return declare(unknownTraits, constraints, { optional: true, nullable: true });
}

/** For an attribute of a constraint: the name of a field of the object that the constraint is put on. */
export function fieldName(): Schema<string & FieldName> {
  return declare(stringTraits, [], { fieldName: true });
}

type Primitive = string | number | bigint | boolean | null;

function choice(values: readonly unknown[], constraints: readonly unknown[]): never {
  const isPrimitive = (value: unknown) =>
    value === null || (kindOf(value) === typeof value && typeof value !== "object");
  if (values.length === 0 || !values.every(isPrimitive)) {
    invalidDefinition("literal and enumOf take one or more strings, finite numbers, bigints, booleans or null");
  }
  const distinct = [...new Set(values)];
  return declare(enumTraits(distinct), constraints, { values: distinct, nullable: values.includes(null) });
}

/** Exactly one value. */
export function literal<const T extends Primitive, A, B, C, D, E, F, G>(
  value: T,
  ...constraints: Rules<NoInfer<NonNullable<T>>, never, A, B, C, D, E, F, G>
): Schema<T, T, NoInfer<A & B & C & D & E & F & G>> {
  return choice([value], constraints);
}

type Member<T> = T extends readonly unknown[] ? T[number] : T[keyof T];

/** One of a list of values, or a member of a TypeScript enum. */
export function enumOf<const T extends readonly Primitive[] | Record<string, string | number>, A, B, C, D, E, F, G>(
  values: T,
  ...constraints: Rules<NoInfer<NonNullable<Member<T>>>, never, A, B, C, D, E, F, G>
): Schema<Member<T>, Member<T>, NoInfer<A & B & C & D & E & F & G>> {
  if (Array.isArray(values)) return choice(values, constraints);
  const members = { ...values } as Record<string, string | number>;
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, name: string | number) =>
    typeof members[name] === "number" && `${members[name]}` === key;
  return choice(
    Object.entries(members).flatMap(([key, value]) =>
      typeof value === "string" && isReverse(key, value) ? [] : value,
    ),
    constraints,
  );
}
