import type { Violation } from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { ArgumentsPlan, Part } from "../translate/field-plan.js";
import { badInput, fault } from "./errors.js";
import { andThen, isPromise, type MaybePromise } from "./maybe-promise.js";
import { inOrderOfArguments } from "./merge-violations.js";
import { requestOf, runSchema, signalOf } from "./run-schema.js";

export type Arguments = Readonly<Record<string, unknown>>;

interface Accepted {
  readonly error?: undefined;
  /** The arguments that a schema of `inputs` replaces. */
  readonly converted: Arguments | undefined;
  readonly warnings: readonly Violation[];
}

export interface Refused {
  readonly error: Error;
  readonly isFault: boolean;
  /** Those of the field's own arguments, if `resolveRefusal` may answer in place of the error. */
  readonly violations?: readonly Violation[] | undefined;
  /** The field is refused only because another one of its mutation is. */
  readonly heldBack?: boolean;
}

/** A failure is a value, so that it can be kept for later, and no promise rejects unseen. */
export type Decision = Accepted | Refused;

export const ACCEPTED: Decision = { converted: undefined, warnings: [] };

export type ArgumentsCheck = (args: Arguments, context: unknown, info: GraphQLResolveInfo) => MaybePromise<Decision>;

/** What the parts make of the arguments that they convert. A transform may give undefined, which replaces them too. */
function convertedBy(parts: readonly Part[], outputs: readonly Arguments[], args: Arguments): Arguments | undefined {
  let converted: Record<string, unknown> | undefined;
  for (const [index, { converts = [] }] of parts.entries()) {
    const output = outputs[index] as Arguments;
    for (const name of converts) {
      converted ??= {};
      if (Object.hasOwn(output, name)) converted[name] = output[name];
      else if (Object.hasOwn(args, name)) converted[name] = undefined;
    }
  }
  return converted;
}

export function argumentsCheck({ run: usual, names, text }: ArgumentsPlan, settings: Settings): ArgumentsCheck {
  function decide(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Decision> {
    const request = requestOf(context, settings);
    const asText = text ? text.view(args) : args;
    const run = (text && asText !== args ? text.run : usual)(request.chosen);
    const { parts } = run;
    const isJoint = parts.length > 1;
    const inputs = parts.map(({ readsText }) => (readsText ? asText : args));
    return andThen(runSchema(run, isJoint ? inputs : inputs[0], request, info, settings), (result): Decision => {
      const violations = isJoint ? inOrderOfArguments(result.violations, run.reported, names, args) : result.violations;
      if (!result.valid) return { error: badInput(violations, context, settings), isFault: false, violations };
      // Each part's schema is that of an object.
      const outputs = (isJoint ? result.value : [result.value]) as Arguments[];
      return { converted: convertedBy(parts, outputs, args), warnings: violations };
    });
  }

  const failed = (cause: unknown, info: GraphQLResolveInfo): Refused => ({
    error: fault(cause, signalOf(info)),
    isFault: true,
  });

  return (args, context, info) => {
    try {
      const decision = decide(args, context, info);
      return isPromise(decision) ? decision.then(undefined, (cause) => failed(cause, info)) : decision;
    } catch (cause) {
      return failed(cause, info);
    }
  };
}
