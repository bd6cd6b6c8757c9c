import { invalidDefinition, summary } from "../errors.js";
import { assertGroups, Default } from "../group/group.js";
import type { Attributes, Payload } from "../result/violation.js";
import { execute } from "../run/execute.js";
import { defaultSettings } from "../run/settings.js";
import { object } from "../schema/object.js";
import { kindOf } from "../value/kind.js";
import type { AnyConstraint, ConstraintDefinition, ConstraintOptions, Mechanics, Use } from "./constraint.js";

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

/** A definition with its defaults filled in. */
export function definitionOf(given: object): ConstraintDefinition {
  const { name, message = `{${name}.message}`, mode = "sync", composition = "all" } = given as ConstraintDefinition;
  return Object.freeze({ attributes: {}, ...given, name, message, mode, composition });
}

/** The function that makes a definition's uses. It is typed `never`, so that each way of defining gives the type. */
export function factoryOf(
  definition: ConstraintDefinition,
  mechanics: Mechanics,
  expand?: (attributes: Attributes) => Pick<Use, "parts" | "reads">,
): never {
  const refuse = (problem: string | false | undefined) => assertNoProblem(definition, problem);
  const schema = object(definition.attributes).unknownKeys("reject");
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
    return {
      "~use": {
        definition,
        mechanics,
        attributes,
        message,
        groups: groups.length > 0 ? [...groups] : [Default],
        payload: Object.freeze({ ...payload }),
        parts: [],
        reads: definition.reads,
        validators: {},
        ...expand?.(attributes),
      },
    };
  };
  return Object.assign(factory, { definition }) as never;
}
