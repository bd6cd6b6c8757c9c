import { invalidDefinition } from "../errors.js";
import { NOTHING } from "../metadata/keywords.js";
import { areComparedInLine, emitIsOneOf } from "../model/comparison.js";
import type { SchemaKind } from "../model/node.js";
import { engineRule, type Rule } from "../model/rule.js";
import { kindOf } from "../value/kind.js";
import { bigintFromText, booleanFromText, numberFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

type Primitive = string | number | bigint | boolean | null;

const READERS: Partial<Record<string, (text: unknown) => unknown>> = {
  number: numberFromText,
  bigint: bigintFromText,
  boolean: booleanFromText,
};

export const enumRule = (allowed: readonly unknown[]): Rule =>
  engineRule("type", "enum", { expected: "enum", allowed });

function enumKind(values: readonly unknown[]): SchemaKind {
  const present = values.filter((value) => value !== null);
  const inJson = present.filter((value) => typeof value !== "bigint");
  const allowed = new Set<unknown>(present);
  const valueKind = new Set(values.map(kindOf)).size === 1 && values[0] !== null ? kindOf(values[0]) : undefined;
  return schemaKind({
    type: "enum",
    valueKind,
    ...(valueKind !== "string" && {
      fromText: (text) =>
        allowed.has(text) ? text : (present.find((value) => value === READERS[typeof value]?.(text)) ?? text),
    }),
    ...(allowed.has("") && { emptyText: () => "" }),
    hasType: (value) => allowed.has(value),
    ...(areComparedInLine(present) && { emitHasType: (value) => emitIsOneOf(value, present) }),
    typeRule: enumRule(values),
    jsonSchema: () => (inJson.length > 0 ? { ...(valueKind && { type: valueKind }), enum: [...inJson] } : NOTHING),
    describe: () => ({ values: [...values] }),
  });
}

function choice(values: readonly unknown[], constraints: readonly unknown[]): never {
  const isPrimitive = (value: unknown) =>
    value === null || (kindOf(value) === typeof value && typeof value !== "object");
  if (values.length === 0 || !values.every(isPrimitive)) {
    invalidDefinition("literal and enumOf take one or more strings, finite numbers, bigints, booleans or null");
  }
  const distinct = [...new Set(values)];
  return declare(enumKind(distinct), constraints, { values: distinct, nullable: values.includes(null) });
}

/**
 * Exactly one value: a string, finite number, bigint, boolean or null.
 *
 * @example object({ version: literal(2) });
 */
export function literal<const T extends Primitive, A, B, C, D, E, F, G>(
  value: T,
  ...constraints: Rules<NoInfer<NonNullable<T>>, never, A, B, C, D, E, F, G>
): Schema<T, T, NoInfer<A & B & C & D & E & F & G>> {
  return choice([value], constraints);
}

type Member<T> = T extends readonly unknown[] ? T[number] : T[keyof T];

/**
 * One of a list of values, or a member of a TypeScript enum. Anything else is a `type` violation.
 *
 * @throws DefinitionError if there are no values
 * @example validate(enumOf(["S", "M"]), "L").violations[0]?.message; // => "must be S or M"
 */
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
