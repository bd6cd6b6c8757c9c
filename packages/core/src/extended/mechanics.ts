import type { BoundValidator, Mechanics, Use } from "../constraint/constraint.js";
import { invalidDefinition } from "../errors.js";
import type { Kind } from "../value/kind.js";
import { conclude } from "./call.js";
import { checksOf } from "./composition.js";
import { Context } from "./context.js";
import { composedKeywordsOf } from "./keywords.js";
import { planPatch } from "./patch.js";

/**
 * False if a validator provably cannot see its second argument, which spares it the cost of a context: it is an
 * arrow function with one plain parameter, or with a second that its source never mentions.
 */
function takesContext(test: unknown): boolean {
  const source = Function.prototype.toString.call(test);
  const [head, second] = /^(?:\w+|\(\w+(?:, ?(\w+))?\))\s*=>/.exec(source) ?? [];
  return !head || (!!second && new RegExp(`\\b(?:${second}|eval)\\b`).test(source.slice(head.length)));
}

function initialise({ definition: { name, validatedBy, mode }, attributes }: Use, kind: Kind): BoundValidator {
  let test: unknown;
  try {
    test = validatedBy?.[kind]?.(attributes);
  } catch (cause) {
    invalidDefinition(`${name} could not be initialised: ${cause}`, { cause });
  }
  if (typeof test !== "function") invalidDefinition(`${name}: write validatedBy.${kind} as () => (value) => …`);
  return { test: test as BoundValidator["test"], mode, Context: takesContext(test) ? Context : undefined, conclude };
}

/** For a constraint that may use its context, have parts, or read an object's fields. */
export const extended: Mechanics = { initialise, checksOf, keywordsOf: composedKeywordsOf, planPatch };
