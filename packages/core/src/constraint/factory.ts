import { execute } from "../engine/execute.js";
import { invalidDefinition, summary } from "../errors.js";
import {
  type AnyConstraint,
  type ConstraintOptions,
  type ConstraintUse,
  constraintOf,
  usesOf,
} from "../model/constraint.js";
import { assertGroups, Default } from "../model/group.js";
import type { Node } from "../model/node.js";
import { VERSION } from "../model/version.js";
import type { Attributes, Payload } from "../result/violation.js";
import { object } from "../schema/object.js";
import { defaultSettings } from "../validator/settings.js";
import { kindOf } from "../value/kind.js";
import type { AnyConstraintFactory, ConstraintDefinition } from "./define-types.js";

// Attributes are checked once per use, which would never repay generating code.
const attributeSettings = { ...defaultSettings, codegen: false };

function problemWithOptions(message: unknown, payload: Payload) {
  if (message !== undefined && typeof message !== "string") return "message must be a string";
  if (kindOf(payload) !== "object") return "payload must be an object";
  const { severity = "error", status = 400 } = payload;
  if (severity !== "error" && severity !== "warning") return "payload.severity is error or warning";
  return Number.isInteger(status) && status >= 400 && status < 600 ? undefined : "payload.status is from 400 to 599";
}

export function assertNoProblem({ name }: ConstraintDefinition, problem: string | false | undefined): void {
  if (problem) invalidDefinition(`Constraint ${name}: ${problem}`);
}

const namesFields = (node: Node): boolean =>
  node.isFieldName || (node.type === "array" && node.children.some(namesFields));

const fieldAttributesOf = ({ attributes }: ConstraintDefinition) =>
  Object.entries(attributes).flatMap(([key, schema]) => (namesFields(schema["~def"]) ? key : []));

/** The fields that a use looks at, if its definition, its attributes and its parts tell. */
function readsOf(
  definition: ConstraintDefinition,
  naming: readonly string[],
  attributes: Attributes,
  parts: readonly ConstraintUse[],
) {
  const { reads, validatedBy } = definition;
  const isKnown = reads || naming.length > 0 || (!validatedBy && parts.every((part) => part.reads));
  const lists = [reads, ...naming.map((key) => attributes[key] as string[]), ...parts.map((part) => part.reads)];
  return isKnown ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
}

/** The function that makes a definition's uses. */
export function factoryOf(definition: ConstraintDefinition): AnyConstraintFactory {
  const refuse = (problem: string | false | undefined) => assertNoProblem(definition, problem);
  const schema = object(definition.attributes).unknownKeys("reject");
  const fieldAttributes = fieldAttributesOf(definition);
  const positional = "value" in definition.attributes;

  const factory = (...args: unknown[]): AnyConstraint => {
    const options = (args[positional ? 1 : 0] ?? {}) as ConstraintOptions;
    refuse(kindOf(options) !== "object" && "pass its options as an object");
    const { message, groups = [], payload = {}, ...rest } = options;
    refuse(problemWithOptions(message, payload as Payload));
    assertGroups(`Constraint ${definition.name}: "groups"`, groups);
    const result = execute(attributeSettings, schema, positional ? { ...rest, value: args[0] } : rest);
    refuse(!result.valid && `mend its attributes (${summary(result.violations)})`);
    const attributes = Object.freeze(result.value as Attributes);
    refuse(definition.checkAttributes?.(attributes));
    const parts = usesOf(definition.composedOf?.(attributes) ?? []);
    refuse(parts.some((part) => part.condition) && "a when() cannot be a part: put it on the object");
    return constraintOf({
      version: VERSION,
      definition,
      attributes,
      message,
      groups: groups.length > 0 ? [...groups] : [Default],
      payload: Object.freeze({ ...payload }),
      parts,
      reads: readsOf(definition, fieldAttributes, attributes, parts),
      fieldAttributes,
      validators: {},
    });
  };
  return Object.assign(factory, { definition });
}
