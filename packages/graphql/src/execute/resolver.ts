import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { Arguments, ArgumentsCheck, Decision } from "./check-arguments.js";
import { copyData } from "./copy-data.js";
import { isPromise } from "./maybe-promise.js";
import { answerRefusal } from "./refusal.js";
import { keepWarnings } from "./warnings.js";

export type Resolver = (source: unknown, args: Arguments, context: unknown, info: GraphQLResolveInfo) => unknown;

/** Throws the decision's error, or returns the arguments for the resolver. */
export function enforce(decision: Decision, args: Arguments, info: GraphQLResolveInfo): Arguments {
  if (decision.error) throw decision.error;
  keepWarnings(info, decision.warnings);
  if (!decision.converted) return args;
  // One decision serves every parent of a nested field, and every event of a subscription.
  const isShared = info.path.prev !== undefined || info.operation.operation === "subscription";
  return { ...args, ...(isShared ? copyData(decision.converted) : decision.converted) };
}

export function checkingArguments(resolve: Resolver, check: ArgumentsCheck, settings: Settings): Resolver {
  const follow = (decision: Decision, source: unknown, args: Arguments, context: unknown, info: GraphQLResolveInfo) =>
    decision.error
      ? answerRefusal(decision, context, info, settings)
      : resolve(source, enforce(decision, args, info), context, info);
  return (source, args, context, info) => {
    const decision = check(args, context, info);
    return isPromise(decision)
      ? decision.then((settled) => follow(settled, source, args, context, info))
      : follow(decision, source, args, context, info);
  };
}
