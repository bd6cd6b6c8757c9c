import { invalidDefinition } from "../errors.js";
import { type Condition, type Constraint, type ConstraintUse, constraintOf, usesOf } from "../model/constraint.js";
import type { ValidatorContext } from "../model/context.js";
import type { ConditionCode } from "../model/node.js";
import { VERSION } from "../model/version.js";
import type { FieldsOf, Present } from "../schema/types.js";
import { isPlainObject, read } from "../value/property.js";
import { assertDecidersFit } from "./condition/deciders.js";
import { planCondition } from "./condition/plan.js";

type Primitive = string | number | bigint | boolean | null | undefined;

/** For some of an object's fields: a value that it has, or a list of which it has one. */
type Values<V> = { readonly [K in keyof V]?: Comparable<V[K]> | readonly Comparable<V[K]>[] };

type Comparable<T> = unknown extends T ? Primitive : Extract<T, Primitive>;

type Targets<V> = {
  readonly [K in keyof V]?: readonly Constraint<Present<V[K]>, never, unknown extends V[K] ? string : FieldsOf<V[K]>>[];
};

type NeedsOf<List> = List extends readonly (infer One extends { readonly "~needs"?: unknown })[]
  ? NonNullable<One["~needs"]>
  : never;

/** The services that all the targets' constraints need between them. */
type NeededBy<T> = [NeedsOf<T[keyof T]>] extends [(services: infer Services) => void]
  ? [Services] extends [never]
    ? unknown
    : Services
  : never;

function allowedValues(condition: unknown): NonNullable<Condition["values"]> {
  const entries = isPlainObject(condition) ? Object.entries(condition) : [];
  const values = entries.map(([field, allowed]) => [field, Array.isArray(allowed) ? [...allowed] : [allowed]] as const);
  if (values.length === 0 || values.some(([, list]) => list.length === 0 || list.some((one) => Object(one) === one))) {
    invalidDefinition('when: the condition is a predicate, or fields with plain values, such as { kind: "company" }');
  }
  return values;
}

const matching = (values: NonNullable<Condition["values"]>) =>
  values
    .map(
      ([field, allowed]) =>
        (object: object) =>
          allowed.includes(read(object, field)),
    )
    .reduce((first, second) => (object) => first(object) && second(object));

function targetsOf(constraints: unknown): Condition["targets"] {
  const entries = isPlainObject(constraints) ? Object.entries(constraints) : [];
  if (entries.length === 0 || !entries.every(([, list]) => Array.isArray(list))) {
    invalidDefinition("when: give a list of constraints for each field, such as { vat: [notBlank()] }");
  }
  return entries.map(([field, list]) => [field, usesOf(list as unknown[])]);
}

/**
 * Puts constraints on an object's fields while a condition holds. Each reports its own code at its field. The condition
 * is some fields' values, or a predicate.
 *
 * @example
 * object(
 *   { kind: enumOf(["person", "company"]), vat: string().optional(), age: integer(), guardian: string().optional() },
 *   when({ kind: "company" }, { vat: [notBlank()] }),
 *   when(({ age }) => age < 18, { guardian: [notNull()] }, { reads: ["age"] }),
 * );
 */
export function when<V, T extends Targets<V>, Services = unknown>(
  condition: NoInfer<Values<V>> | ((value: V, context: ValidatorContext<Services>) => boolean),
  constraints: T & NoInfer<Record<Exclude<keyof T, keyof V>, never>>,
  options?: {
    /** The fields that a predicate looks at, so that it still runs when another field has a wrong type. */
    readonly reads?: readonly NoInfer<keyof V & string>[];
  },
): Constraint<V, NoInfer<Services & NeededBy<T>>>;
export function when(condition: unknown, constraints: unknown, options?: { readonly reads?: readonly string[] }) {
  const values = typeof condition === "function" ? undefined : allowedValues(condition);
  const targets = targetsOf(constraints);
  const decidedBy = values?.map(([field]) => field) ?? options?.reads;
  const holds = values ? matching(values) : condition;
  const code: ConditionCode = { plan: planCondition, assertHoldsWith: (fields) => assertDecidersFit(values, fields) };
  const use: ConstraintUse = {
    version: VERSION,
    definition: { name: "when", message: "", mode: "sync", composition: "all", validatedBy: { object: () => holds } },
    attributes: {},
    message: undefined,
    groups: [...new Set(targets.flatMap(([, uses]) => uses.flatMap(({ groups }) => groups)))],
    payload: {},
    parts: [],
    reads: decidedBy && [...new Set([...decidedBy, ...targets.map(([field]) => field)])],
    fieldAttributes: [],
    validators: {},
    condition: { values, decidedBy, targets, ...code },
  };
  return constraintOf(use);
}
