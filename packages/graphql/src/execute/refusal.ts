import { toWire, ValidationError } from "@proviso/core";
import { localize, optionsForCall } from "@proviso/core/adapter";
import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { Refused } from "./check-arguments.js";
import { badInput, fault } from "./errors.js";
import { isPromise } from "./maybe-promise.js";

/** What a refused field resolves to: the value from `resolveRefusal`, or else it throws its error. */
export function answerRefusal(
  { error, violations, heldBack = false }: Refused,
  context: unknown,
  info: GraphQLResolveInfo,
  { resolveRefusal, expose }: Settings,
): unknown {
  // A subscription that is refused has no stream to carry a value. A resolver that is called by hand may get no `info`.
  if (!resolveRefusal || !violations || (info?.operation?.operation === "subscription" && !info.path.prev)) throw error;
  const orError = (value: unknown) => {
    if (value === undefined) throw error;
    return value;
  };
  const fail = (cause: unknown): never => {
    throw fault(cause);
  };
  let answer: unknown;
  try {
    answer = resolveRefusal({ violations: toWire(violations, { expose }), heldBack, context, info });
  } catch (cause) {
    fail(cause);
  }
  return isPromise(answer) ? answer.then(orError, fail) : orError(answer);
}

/** The refusal for violations that a resolver threw, in the request's language. */
function refusalIn(thrown: ValidationError, context: unknown, settings: Settings): Refused {
  try {
    const { locale } = optionsForCall({ locale: settings.locale }, context);
    const violations = localize(thrown.violations, { validator: settings.validator, locale });
    return { error: badInput(violations, context, settings), isFault: false, violations };
  } catch (cause) {
    return { error: fault(cause), isFault: true };
  }
}

export function reportingViolations<Parameters extends unknown[], Result>(
  resolver: (...parameters: Parameters) => Result,
  settings: Settings,
): (...parameters: Parameters) => Result {
  return function (this: unknown, ...parameters) {
    // The value of `resolveRefusal` is GraphQL's to check against the field's type, as the resolver's own is.
    const recover = (error: unknown) => {
      if (!(error instanceof ValidationError)) throw error;
      // These two come last, both for a resolver and for a method of a root value.
      const [context, info] = [parameters.at(-2), parameters.at(-1) as GraphQLResolveInfo];
      return answerRefusal(refusalIn(error, context, settings), context, info, settings) as Result;
    };
    try {
      const result = resolver.apply(this, parameters);
      return isPromise(result) ? (result.then(undefined, recover) as Result) : result;
    } catch (error) {
      return recover(error);
    }
  };
}
