import type { GraphQLResolveInfo } from "graphql";
import type { Arguments, Check, Verdict } from "./check-arguments.js";
import { copyData } from "./copy-data.js";
import { isPromise } from "./maybe-promise.js";
import { keepWarnings } from "./warnings.js";

export type Resolver = (source: unknown, args: Arguments, context: unknown, info: GraphQLResolveInfo) => unknown;

/** Throws the verdict's error, or returns the arguments for the resolver. */
export function enforce(verdict: Verdict, args: Arguments, info: GraphQLResolveInfo): Arguments {
  if (verdict.error) throw verdict.error;
  keepWarnings(info, verdict.warnings);
  if (!verdict.converted) return args;
  // One verdict serves every parent of a nested field, and every event of a subscription.
  const isShared = info.path.prev !== undefined || info.operation.operation === "subscription";
  return { ...args, ...(isShared ? copyData(verdict.converted) : verdict.converted) };
}

export function checkingArguments(resolve: Resolver, check: Check): Resolver {
  return (source, args, context, info) => {
    const verdict = check(args, context, info);
    return isPromise(verdict)
      ? verdict.then((settled) => resolve(source, enforce(settled, args, info), context, info))
      : resolve(source, enforce(verdict, args, info), context, info);
  };
}
