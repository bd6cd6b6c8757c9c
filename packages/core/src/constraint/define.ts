import { extended } from "../extended/mechanics.js";
import type { Attributes } from "../result/violation.js";
import type { Node } from "../schema/node.js";
import type { ObjectInput, Shape } from "../schema/types.js";
import { stage } from "../stage/stage.js";
import { type Kind, kinds } from "../value/kind.js";
import { type AnyConstraint, type ConstraintDefinition, type Mechanics, type Use, usesOf } from "./constraint.js";
import type {
  Accepted,
  BatchValidators,
  ConstraintFactory,
  DefineSync,
  Definition,
  Literal,
  Needed,
  SingleValidators,
  Values,
} from "./define-types.js";
import { assertNoProblem, definitionOf, factoryOf } from "./factory.js";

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

const namesFields = (node: Node): boolean =>
  node.fieldName || (node.type === "array" && node.children.some(namesFields));

function readsOf(
  { attributes: schemas, reads, validatedBy }: ConstraintDefinition,
  attributes: Attributes,
  parts: Use[],
) {
  const naming = Object.entries(schemas).filter(([, schema]) => namesFields(schema["~node"]));
  const known = reads || naming.length > 0 || (!validatedBy && parts.every((part) => part.reads));
  const lists = [reads, ...naming.map(([key]) => attributes[key] as string[]), ...parts.map((part) => part.reads)];
  return known ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
}

// It returns `never`, so that the signatures below give the type.
function define(given: object, mechanics: Mechanics): never {
  const definition = definitionOf(given);
  assertNoProblem(definition, problemWith(definition));
  return factoryOf(definition, mechanics, (attributes) => {
    const parts = usesOf(definition.composedOf?.(attributes) ?? []);
    return { parts, reads: readsOf(definition, attributes, parts) };
  });
}

/** Defines a constraint whose validator is called once with all the distinct values of a run. */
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
 * Defines a constraint and returns its factory.
 *
 * @example
 * const divisibleBy = defineConstraint({
 *   name: "divisibleBy",
 *   message: "must be divisible by {value}",
 *   attributes: { value: integer() },
 *   validatedBy: { number: ({ value: divisor }) => (value) => value % divisor === 0 },
 * });
 * integer(divisibleBy(3));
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
  return define(given, { ...extended, "~stage": stage });
}

/** For `check`, and built-ins that never wait: it leaves the scheduler out of a bundle. */
export const defineSync: DefineSync = (given) => define(given, extended);
