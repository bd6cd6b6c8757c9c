import type { Result } from "@proviso/core";
import { optionsForCall } from "@proviso/core/adapter";
import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { Groups } from "../read/rule.js";
import type { Runnable } from "../translate/field-plan.js";

/** What the options say of one request. */
interface Request {
  readonly services: object | undefined;
  readonly locale: string | undefined;
  /** What `groupsFor` answered. */
  readonly chosen: Groups | undefined;
}

export function requestOf(context: unknown, { groupsFor, locale, services }: Settings): Request {
  const asked = optionsForCall({ groupsFor, locale, services }, context);
  const own = services ? asked.services : context;
  return { services: typeof own === "object" && own ? own : undefined, locale: asked.locale, chosen: asked.groups };
}

/** GraphQL 17 and Yoga tell resolvers when a request is abandoned. */
export const signalOf = (info: GraphQLResolveInfo): AbortSignal | undefined =>
  (info as { getAbortSignal?: () => AbortSignal | undefined }).getAbortSignal?.();

export function runSchema(
  { schema, groups, async }: Runnable,
  value: unknown,
  { services, locale }: Request,
  info: GraphQLResolveInfo,
  { validator, failFast }: Settings,
): Result<unknown> | Promise<Result<unknown>> {
  return async
    ? validator.validateAsync(schema, value, { groups, failFast, services, locale, signal: signalOf(info) })
    : validator.validate(schema, value, { groups, failFast, services, locale });
}
