import type { Result, Violation } from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { ArgumentsPass, ArgumentsPlan, Pass } from "../translate/field-plan.js";
import { isHalt } from "../translate/staging.js";
import { badInput, fault } from "./errors.js";
import { andThen, isPromise, type MaybePromise } from "./maybe-promise.js";
import { inOrderOf, merge } from "./merge-violations.js";
import { requestOf, runPass, signalOf } from "./run-pass.js";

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
}

/** A failure is a value, so that it can be kept for later, and no promise rejects unseen. */
export type Verdict = Accepted | Refused;

export const ACCEPTED: Verdict = { converted: undefined, warnings: [] };

export type Check = (args: Arguments, context: unknown, info: GraphQLResolveInfo) => MaybePromise<Verdict>;

const isError = ({ severity }: Violation) => severity === "error";

/** What is still to run of a pass, after the errors of those before it. No look-up is made for input known to be bad. */
function remainderOf(pass: ArgumentsPass, found: readonly Violation[], { failFast }: Settings): Pass | undefined {
  const errors = found.filter(isError);
  if (errors.length === 0) return pass;
  if (failFast || errors.some(({ code }) => code === "limit")) return undefined;
  const isRefused = errors.some(({ path }) => path.length === 0 || pass.covers.includes(path[0] as string));
  const step = pass.firstStep ?? pass;
  return (isRefused && step.syncPart) || step;
}

/** A transform may give undefined, which an object's output leaves out. The raw argument must not show through then. */
function outputOf({ covers }: ArgumentsPass, args: Arguments, output: Arguments): Arguments {
  const dropped = covers.filter((name) => Object.hasOwn(args, name) && !Object.hasOwn(output, name));
  return dropped.reduce((result, name) => Object.assign(result, { [name]: undefined }), output);
}

export function argumentsCheck({ passes: usual, names, text }: ArgumentsPlan, settings: Settings): Check {
  function run(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Verdict> {
    const request = requestOf(context, settings);
    const asText = text ? text.view(args) : args;
    const passes = (text && asText !== args ? text.passes : usual)(request.chosen);
    let violations: readonly Violation[] = [];
    let converted: Arguments | undefined;
    const from = (index: number): MaybePromise<Verdict> => {
      const pass = passes[index];
      if (!pass || (pass.step !== passes[index - 1]?.step && violations.some(isError))) {
        if (!violations.some(isError)) return { converted, warnings: violations };
        return { error: badInput(violations, context, settings), isFault: false };
      }
      const remainder = index > 0 ? remainderOf(pass, violations, settings) : pass;
      if (!remainder) return from(index + 1);
      return andThen(
        runPass(remainder, pass.readsText ? asText : args, request, info, settings),
        (result: Result<unknown>) => {
          const found = result.valid ? result.violations : result.violations.filter((one) => !isHalt(one));
          violations = merge(violations, found, names);
          if (pass.readsText) violations = inOrderOf(args, violations);
          if (pass.converts && result.valid)
            converted = { ...converted, ...outputOf(pass, args, result.value as Arguments) };
          return from(index + 1);
        },
      );
    };
    return from(0);
  }

  const failed = (cause: unknown, info: GraphQLResolveInfo): Refused => ({
    error: fault(cause, signalOf(info)),
    isFault: true,
  });

  return (args, context, info) => {
    try {
      const verdict = run(args, context, info);
      return isPromise(verdict) ? verdict.then(undefined, (cause) => failed(cause, info)) : verdict;
    } catch (cause) {
      return failed(cause, info);
    }
  };
}
