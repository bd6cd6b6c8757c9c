import type { Result, Violation } from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { ArgumentsPass, ArgumentsPlan, Pass } from "../translate/field-plan.js";
import { isHalt } from "../translate/staging.js";
import { badInput, fault } from "./errors.js";
import { andThen, isPromise, type MaybePromise } from "./maybe-promise.js";
import { requestOf, runPass, signalOf } from "./run-pass.js";

export type Arguments = Readonly<Record<string, unknown>>;

export interface Accepted {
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

export type Check = (args: Arguments, context: unknown, info: GraphQLResolveInfo) => MaybePromise<Verdict>;

const isError = ({ severity }: Violation) => severity === "error";

/** What is still to run of a pass, after the errors of those before it. No look-up is made for input known to be bad. */
function remainderOf(pass: ArgumentsPass, found: readonly Violation[], { failFast }: Settings): Pass | undefined {
  const errors = found.filter(isError);
  if (errors.length === 0) return pass;
  if (failFast || errors.some(({ code }) => code === "limit")) return undefined;
  const isRefused = errors.some(({ path }) => path.length === 0 || pass.covers.includes(path[0] as string));
  return (isRefused && pass.syncPart) || pass;
}

/** Joins the violations of two passes in the order of the arguments. A rule that both have is reported once. */
function merge(earlier: readonly Violation[], later: readonly Violation[], names: readonly string[]) {
  if (earlier.length === 0 || later.length === 0) return earlier.length > 0 ? earlier : later;
  const keyOf = ({ code, path, message, severity }: Violation) => JSON.stringify([code, path, message, severity]);
  const known = new Set(earlier.map(keyOf));
  const rank = ({ path }: Violation) => (path.length > 0 ? names.indexOf(path[0] as string) : names.length);
  return [...earlier, ...later.filter((one) => !known.has(keyOf(one)))].sort((a, b) => rank(a) - rank(b));
}

export function argumentsCheck({ passes, names, async }: ArgumentsPlan, settings: Settings): Check {
  function run(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Verdict> {
    const request = requestOf(context, settings);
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
      return andThen(runPass(remainder, args, request, info, settings), (result: Result<unknown>) => {
        const found = result.valid ? result.violations : result.violations.filter((one) => !isHalt(one));
        violations = merge(violations, found, names);
        if (pass.converts && result.valid) converted = { ...converted, ...(result.value as Arguments) };
        return from(index + 1);
      });
    };
    return from(0);
  }

  const failed = (cause: unknown, info: GraphQLResolveInfo): Refused => ({
    error: fault(cause, async ? signalOf(info) : undefined),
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
