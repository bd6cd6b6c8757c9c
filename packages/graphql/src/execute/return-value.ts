import { type Result, ReturnValueError } from "@proviso/core";
import {
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  getNullableType,
  isListType,
  isScalarType,
  isSpecifiedScalarType,
} from "graphql";
import type { Settings } from "../options.js";
import type { ReturnValuePlan } from "../translate/field-plan.js";
import { fault } from "./errors.js";
import { hasFailedItems, originalPath, withoutFailedItems } from "./failed-items.js";
import { allOf, andThen, isPromise, type MaybePromise } from "./maybe-promise.js";
import type { Resolver } from "./resolver.js";
import { requestOf, runSchema, signalOf } from "./run-schema.js";

async function drain(items: AsyncIterable<unknown>): Promise<unknown[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** GraphQL reports an item that is an error as it does one that rejects. */
const asError = (cause: unknown) => (cause instanceof Error ? cause : new Error("Unexpected error value", { cause }));

/** Turns the iterables and promises that GraphQL accepts for lists into plain arrays. */
function settle(wrapped: GraphQLOutputType, value: unknown): MaybePromise<unknown> {
  const type = getNullableType(wrapped);
  if (!isListType(type) || typeof value !== "object" || !value) return value;
  const settleItem = (item: unknown) => {
    const settled = andThen(item, (one) => settle(type.ofType, one));
    return isPromise(settled) ? settled.then(undefined, asError) : settled;
  };
  if (Symbol.iterator in value) return allOf(Array.from(value as Iterable<unknown>, settleItem));
  if (Symbol.asyncIterator in value) return drain(value as AsyncIterable<unknown>).then((all) => settle(type, all));
  return value;
}

/** The value as the client will get it: an ID may be returned as a number, say. Custom scalars stay as they are. */
function asSent(wrapped: GraphQLOutputType, value: unknown): unknown {
  const type = getNullableType(wrapped);
  if (value === null || value === undefined) return null;
  if (isListType(type)) return Array.isArray(value) ? value.map((item) => asSent(type.ofType, item)) : value;
  if (!isScalarType(type) || !isSpecifiedScalarType(type)) return value;
  try {
    return type.serialize(value);
  } catch {
    // GraphQL's error would quote the value. Left as it is, it gets a `type` violation.
    return value;
  }
}

export function checkingReturnValue(
  resolve: Resolver,
  { whole, elements, view }: ReturnValuePlan,
  settings: Settings,
): Resolver {
  function check(value: unknown, context: unknown, info: GraphQLResolveInfo): MaybePromise<unknown> {
    // A list with a failed item is incomplete, so only its other items are judged.
    const isPartial = isListType(getNullableType(info.returnType)) && hasFailedItems(value);
    const planned = isPartial ? elements : whole;
    if (!planned || value instanceof Error) return value;
    const fail = (cause: unknown): never => {
      throw fault(cause, signalOf(info));
    };
    const conclude = ({ valid, violations }: Result<unknown>) => {
      if (valid) return value;
      // In place, since a copy would lose the hidden `value`.
      if (isPartial) for (const one of violations) Object.assign(one, { path: originalPath(value, one.path) });
      throw new ReturnValueError(violations);
    };
    let result: MaybePromise<Result<unknown>>;
    try {
      const subject = asSent(info.returnType, isPartial ? withoutFailedItems(value) : value);
      const request = requestOf(context, settings);
      result = runSchema(planned(request.chosen), view ? view(subject) : subject, request, info, settings);
    } catch (cause) {
      return fail(cause);
    }
    return isPromise(result) ? result.then(conclude, fail) : conclude(result);
  }

  return (source, args, context, info) =>
    andThen(resolve(source, args, context, info), (returned) =>
      andThen(settle(info.returnType, returned), (value) => check(value, context, info)),
    );
}
