import type { AnyConstraint } from "../model/constraint.js";
import type { ObjectInput, Shape } from "../schema/types.js";
import { type Kind, kinds } from "../value/kind.js";
import type {
  Accepted,
  BatchValidators,
  ConstraintDefinition,
  ConstraintFactory,
  Definition,
  Literal,
  Needed,
  SingleValidators,
  Values,
} from "./define-types.js";
import { assertNoProblem, factoryOf } from "./factory.js";

function problemWith({ name, attributes, mode, composition, validatedBy, composedOf }: ConstraintDefinition) {
  const offered = Object.keys(validatedBy ?? {}) as Kind[];
  if (typeof name !== "string" || name === "") return "give it a name";
  if (validatedBy ? offered.length === 0 : !composedOf) return "give it validatedBy or composedOf";
  if (!offered.every((kind) => kinds.includes(kind))) return `the keys of validatedBy are ${kinds.join(", ")}`;
  if (!["sync", "async", "batch"].includes(mode)) return "mode is sync, async or batch";
  if (!["all", "any", "none"].includes(composition)) return "composition is all, any or none";
  const reserved = ["message", "groups", "payload"].find((option) => option in attributes);
  return reserved && `rename the attribute ${reserved}, which is an option of every constraint`;
}

/**
 * Defines a constraint and returns its factory. With `mode: "batch"`, its validator is called once with all the
 * distinct values of a run, and answers with a boolean for each.
 *
 * @throws DefinitionError if the definition is incomplete
 * @example
 * const knownCoupon = defineConstraint({
 *   name: "knownCoupon",
 *   message: "is not a current coupon",
 *   mode: "batch",
 *   validatedBy: { string: () => async (codes) => codes.map((code) => code === "SPRING") },
 * });
 * (await validateAsync(array(string(knownCoupon())), ["SPRING", "OLD"])).violations[0]?.path; // => [1]
 */
export function defineConstraint<
  S extends Shape = Record<never, never>,
  K extends Kind = never,
  Services = unknown,
  ChecksNull extends boolean = false,
  O = unknown,
  A = unknown,
  U = unknown,
  Part extends AnyConstraint = never,
  Reads extends string = never,
>(
  definition: Definition<
    S,
    K,
    "batch",
    ChecksNull,
    BatchValidators<Values<O, A, U>, ChecksNull, Services>,
    Part,
    Reads
  > & { readonly mode: "batch" },
): ConstraintFactory<
  ObjectInput<S>,
  Accepted<K, Values<O, A, U>, Part>,
  Services & Needed<Part>,
  Literal<Reads | Part["~fields"]>
>;
/**
 * Defines a constraint and returns its factory, which is used as a built-in is.
 *
 * @throws DefinitionError if the definition is incomplete
 * @example
 * const divisibleBy = defineConstraint({
 *   name: "divisibleBy",
 *   message: "must be divisible by {value}",
 *   attributes: { value: integer() },
 *   validatedBy: { number: ({ value: divisor }) => (value) => value % divisor === 0 },
 * });
 * validate(integer(divisibleBy(3)), 4).violations[0]?.message; // => "must be divisible by 3"
 */
export function defineConstraint<
  S extends Shape = Record<never, never>,
  K extends Kind = never,
  M extends "sync" | "async" = "sync",
  Services = unknown,
  ChecksNull extends boolean = false,
  O = unknown,
  A = unknown,
  U = unknown,
  Part extends AnyConstraint = never,
  Reads extends string = never,
>(
  definition: Definition<S, K, M, ChecksNull, SingleValidators<Values<O, A, U>, ChecksNull, M, Services>, Part, Reads>,
): ConstraintFactory<
  ObjectInput<S>,
  Accepted<K, Values<O, A, U>, Part>,
  Services & Needed<Part>,
  Literal<Reads | Part["~fields"]>
>;
export function defineConstraint(given: object): unknown {
  const { name, message = `{${name}.message}`, mode = "sync", composition = "all" } = given as ConstraintDefinition;
  const definition = Object.freeze({ attributes: {}, ...given, name, message, mode, composition });
  assertNoProblem(definition, problemWith(definition));
  return factoryOf(definition);
}
