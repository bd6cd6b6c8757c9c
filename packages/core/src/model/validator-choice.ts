import { invalidDefinition } from "../errors.js";
import type { Kind } from "../value/kind.js";
import type { ConstraintUse, InitializedValidator } from "./constraint.js";

/**
 * False if a function provably cannot see its second argument, which spares it the cost of a context: it is an
 * arrow function with one plain parameter, or with a second that its source never mentions.
 */
export function takesContext(callback: unknown): boolean {
  const source = Function.prototype.toString.call(callback);
  const [head, second] = /^(?:\w+|\(\w+(?:, ?(\w+))?\))\s*=>/.exec(source) ?? [];
  return !head || (!!second && new RegExp(`\\b(?:${second}|eval)\\b`).test(source.slice(head.length)));
}

function initialize({ definition, attributes }: ConstraintUse, kind: Kind): InitializedValidator {
  const { name, validatedBy, mode } = definition;
  let isValid: unknown;
  try {
    isValid = validatedBy?.[kind]?.(attributes);
  } catch (cause) {
    invalidDefinition(`${name} could not be initialised: ${cause}`, { cause });
  }
  if (typeof isValid !== "function") invalidDefinition(`${name}: write validatedBy.${kind} as () => (value) => …`);
  return { isValid: isValid as InitializedValidator["isValid"], mode, takesContext: takesContext(isValid) };
}

/** The use's own validator for a kind, initialised once. Where no kind is declared, null is shown to the first. */
export function validatorFor(use: ConstraintUse, kind: Kind | "null"): InitializedValidator | undefined {
  const { validatedBy = {} } = use.definition;
  const offered = Object.keys(validatedBy) as Kind[];
  const chosen = [kind as Kind, "any" as const, ...(kind === "null" ? offered : [])].find((one) => validatedBy[one]);
  if (chosen) use.validators[chosen] ??= initialize(use, chosen);
  return chosen && use.validators[chosen];
}

/** Whether the use can judge a value of this kind. Where not all parts have to pass, one that can is enough. */
export function canCheck(use: ConstraintUse, kind: Kind | "null"): boolean {
  const { validatedBy, composition } = use.definition;
  if (validatedBy && !validatorFor(use, kind)) return false;
  const able = use.parts.filter((part) => canCheck(part, kind)).length;
  return able === use.parts.length || (composition !== "all" && able > 0);
}

/** Throws unless the use and all its parts can check a value of this kind. */
export function assertFits(use: ConstraintUse, kind: Kind): void {
  const { name, validatedBy } = use.definition;
  for (const part of use.parts) assertFits(part, kind);
  if (validatedBy && !validatorFor(use, kind)) {
    const offered = Object.keys(validatedBy).join(" or ");
    invalidDefinition(`${name} cannot check a value of kind ${kind}: use it on ${offered}`);
  }
}
