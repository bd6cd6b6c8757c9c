import { invalidDefinition, ValidationError } from "../errors.js";
import { assertGroups, Default } from "../group/group.js";
import type { Attributes, Payload } from "../result/violation.js";
import { execute } from "../run/execute.js";
import { defaultSettings } from "../run/settings.js";
import type { Node } from "../schema/node.js";
import { object } from "../schema/object.js";
import type { ObjectInput, Shape } from "../schema/types.js";
import { type Kind, kindOf, kinds } from "../value/kind.js";
import {
  type AnyConstraint,
  type ConstraintDefinition,
  type ConstraintOptions,
  type Use,
  usesOf,
} from "./constraint.js";
import type {
  Accepted,
  BatchValidators,
  ConstraintFactory,
  Definition,
  Literal,
  Needed,
  SingleValidators,
  Values,
} from "./define-types.js";

// Attributes are checked once per use, which would never repay generating code.
const attributeSettings = { ...defaultSettings, codegen: false };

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

function problemWithOptions(message: unknown, payload: Payload) {
  if (message !== undefined && typeof message !== "string") return "message must be a string";
  if (kindOf(payload) !== "object") return "payload must be an object";
  const { severity = "error", status = 400 } = payload;
  if (severity !== "error" && severity !== "warning") return "payload.severity is error or warning";
  return Number.isInteger(status) && status >= 400 && status < 600 ? undefined : "payload.status is from 400 to 599";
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
  const { name, message = `{${name}.message}`, mode = "sync", composition = "all" } = given as ConstraintDefinition;
  const definition: ConstraintDefinition = Object.freeze({
    attributes: {},
    ...given,
    name,
    message,
    mode,
    composition,
  });
  const refuse = (problem: string | false | undefined) =>
    problem && invalidDefinition(`Constraint ${name}: ${problem}`);
  refuse(problemWith(definition));
  const schema = object(definition.attributes).unknownKeys("reject");
  const positional = "value" in definition.attributes;

  const factory = (...args: unknown[]): AnyConstraint => {
    const options = (args[positional ? 1 : 0] ?? {}) as ConstraintOptions;
    refuse(kindOf(options) !== "object" && "pass its options as an object");
    const { message, groups = [], payload = {}, ...rest } = options;
    refuse(problemWithOptions(message, payload as Payload));
    assertGroups(`Constraint ${name}: "groups"`, groups);
    const result = execute(attributeSettings, schema, positional ? { ...rest, value: args[0] } : rest);
    refuse(!result.valid && `mend its attributes (${new ValidationError(result.violations).message})`);
    const attributes = Object.freeze(result.value as Attributes);
    refuse(definition.checkAttributes?.(attributes));
    const parts = usesOf(definition.composedOf?.(attributes) ?? []);
    return {
      "~use": {
        definition,
        attributes,
        message,
        groups: groups.length > 0 ? [...groups] : [Default],
        payload: Object.freeze({ ...payload }),
        parts,
        reads: readsOf(definition, attributes, parts),
        validators: {},
      },
    };
  };
  return Object.assign(factory, { definition });
}
