import type { GraphQLResolveInfo } from "graphql";
import type { Settings } from "../options.js";
import type { Arguments, ArgumentsCheck, Decision } from "./check-arguments.js";
import { argumentsOf } from "./document.js";
import { andThen } from "./maybe-promise.js";
import { checkingArguments, enforce, type Resolver } from "./resolver.js";
import { isSameData } from "./same-data.js";

/** What was decided when a stream opened. */
interface Opening {
  readonly args: Arguments;
  readonly decision: Decision;
}

/** graphql-jit hands `subscribe` the operation's variables in place of the field's arguments. */
function realArguments(given: Arguments, info: GraphQLResolveInfo): Arguments {
  const field = info.parentType.getFields()[info.fieldName];
  const [node] = info.fieldNodes;
  return field && node && isSameData(given, info.variableValues) ? argumentsOf(field, node, info) : given;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof (value as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator] === "function";

/** Not a generator, which would hold back `return` until the next event and so keep the source open. */
function mapStream(stream: AsyncIterable<unknown>, map: (event: unknown) => unknown): AsyncIterableIterator<unknown> {
  const source = stream[Symbol.asyncIterator]();
  const mapStep = (step: IteratorResult<unknown>) => (step.done ? step : { done: false, value: map(step.value) });
  return {
    next: async () => mapStep(await source.next()),
    return: async (value) => (await source.return?.(value)) ?? { done: true, value },
    async throw(error) {
      if (source.throw) return mapStep(await source.throw(error));
      await source.return?.();
      throw error;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/**
 * Checks a subscription's arguments before its stream opens. GraphQL 16 runs each event as an execution of its own,
 * so the decision travels with the event. Without one, as when a server executes a subscription like a query, or with
 * other arguments than were checked, `resolve` checks for itself.
 */
export function checkingSubscription(
  subscribe: Resolver,
  resolve: Resolver,
  check: ArgumentsCheck,
  settings: Settings,
) {
  const events = new WeakMap<object, Opening & { readonly event: unknown }>();
  const resolveUnchecked = checkingArguments(resolve, check, settings);

  function carrierOf(event: unknown, opening: Opening): object {
    // One event goes to many subscribers, so each gets a stand-in. Nested resolvers see it as `info.rootValue`.
    const carrier =
      typeof event === "object" && event ? new Proxy(event, { get: (_, key) => Reflect.get(event, key) }) : {};
    events.set(carrier, { ...opening, event });
    return carrier;
  }

  return {
    subscribe: ((source, given, context, info) => {
      const args = realArguments(given, info);
      return andThen(check(args, context, info), (decision) => {
        const opening = { args: { ...args }, decision };
        return andThen(subscribe(source, enforce(decision, args, info), context, info), (stream) =>
          isAsyncIterable(stream) ? mapStream(stream, (event) => carrierOf(event, opening)) : stream,
        );
      });
    }) satisfies Resolver,
    resolve: ((source, args, context, info) => {
      const carried = info.path.prev === undefined ? events.get(source as object) : undefined;
      if (!carried) return resolveUnchecked(source, args, context, info);
      const { event, decision } = carried;
      const eventInfo = { ...info, rootValue: event };
      return isSameData(carried.args, args)
        ? resolve(event, enforce(decision, args, info), context, eventInfo)
        : resolveUnchecked(event, args, context, eventInfo);
    }) satisfies Resolver,
  };
}
