import type { ExceptionFilter, ExecutionContext, Type } from "@nestjs/common";

// What Nest's decorators record about a handler. The keys are spelt out, since most of their packages are optional.

/** What Nest records of one parameter, under the key `<source>:<index>`. */
export interface RouteParameter {
  readonly index: number;
  /** The name in `@Query("name")`, or whatever a custom decorator was given. */
  readonly data?: unknown;
  readonly pipes?: readonly unknown[];
  /** From `@Body({ schema })` in Nest 12. */
  readonly schema?: unknown;
  /** Of a custom decorator. */
  readonly factory?: (data: unknown, context: ExecutionContext) => unknown;
  /** On one that Proviso wrote: the key and the slot that the application declared. */
  readonly declared?: readonly [key: string, slot: RouteParameter];
}

/** The types of a method's parameters. A list that Proviso wrote has the one that the compiler did. */
type Types = readonly unknown[] & { readonly declared?: readonly unknown[] };

type Slots = Readonly<Record<string, RouteParameter>>;

/** One method of a class. */
export interface Method {
  readonly Class: Type;
  readonly name: string;
}

export type HandlerKind = "route" | "resolver" | "message" | "gateway";

const SLOTS = "__routeArguments__";
const TYPES = "design:paramtypes";
const PIPES = "__pipes__";
const FILTERS = "__exceptionFilters__";

const MARKS: readonly (readonly [key: string, kind: HandlerKind])[] = [
  ["graphql:resolver_type", "resolver"],
  ["graphql:resolve_property", "resolver"],
  ["graphql:resolve_reference", "resolver"],
  ["microservices:pattern", "message"],
  ["websockets:message_mapping", "gateway"],
  ["method", "route"],
];

export const functionOf = ({ Class, name }: Method): (() => unknown) => Class.prototype[name];

export const metadataOf = (key: string, method: Method) => Reflect.getMetadata(key, functionOf(method));

/** Those of `@UsePipes`, on the method and on its class. */
export const pipesOf = (method: Method): unknown[] =>
  [metadataOf(PIPES, method), Reflect.getMetadata(PIPES, method.Class)].flatMap((pipes) => pipes ?? []);

export const kindsOf = (method: Method): HandlerKind[] =>
  MARKS.filter(([key]) => metadataOf(key, method) !== undefined).map(([, kind]) => kind);

/** Whether it handles events, whose senders wait for no answer. */
export const isEventHandler = (method: Method): boolean => metadataOf("microservices:handler_type", method) === 2;

/** Nest's numbers for the sources of parameters outside HTTP. */
const SOURCE = { rootOrSocket: 0, context: 1, info: 2, data: 3, rpcContext: 6, grpcCall: 9, ack: 13 } as const;

const slotsFrom = (...sources: number[]): Slots =>
  Object.fromEntries(sources.map((source, index) => [`${source}:${index}`, { index, pipes: [] }]));

/** The sources that Nest fills a handler's parameters from, if none of them has a decorator. */
function implicitSlots(method: Method): Slots {
  const [kind] = kindsOf(method);
  const isGrpc = metadataOf("microservices:transport", method) === 4;
  const { rootOrSocket, context, info, data, rpcContext, grpcCall, ack } = SOURCE;
  if (kind === "message") return isGrpc ? slotsFrom(data, rpcContext, grpcCall) : slotsFrom(data);
  if (kind === "gateway") return slotsFrom(rootOrSocket, data, ack);
  return kind === "resolver" && !metadataOf("graphql:resolve_reference", method)
    ? slotsFrom(rootOrSocket, data, context, info)
    : {};
}

/** As they were declared, though a parent class, an earlier application or another copy of this package has rewritten them. */
export function slotsOf(method: Method): Slots {
  const slots: Slots | undefined = Reflect.getMetadata(SLOTS, method.Class, method.name);
  if (!slots) {
    const count = (typesOf(method) ?? functionOf(method)).length;
    return Object.fromEntries(Object.entries(implicitSlots(method)).filter(([, { index }]) => index < count));
  }
  return Object.fromEntries(Object.entries(slots).map((entry) => entry[1].declared ?? entry));
}

/** Undefined without `emitDecoratorMetadata`. */
export function typesOf({ Class, name }: Method): readonly unknown[] | undefined {
  const types: Types | undefined = Reflect.getMetadata(TYPES, Class.prototype, name);
  return types?.declared ?? types;
}

/**
 * Turns parameters into ones with a custom decorator, which get their values from `factories`, by index. Nest calls
 * those after guards and interceptors, with the request at hand, and its own validation pipes leave them alone.
 */
export function replaceSlots(
  method: Method,
  factories: ReadonlyMap<number, Pick<RouteParameter, "factory" | "pipes">>,
): void {
  const { Class, name } = method;
  const inherits = Reflect.hasMetadata(SLOTS, Class, name) && !Reflect.hasOwnMetadata(SLOTS, Class, name);
  if (factories.size === 0 && !inherits && !Reflect.hasMetadata(SLOTS, Object.getPrototypeOf(Class), name)) return;
  const slots = Object.entries(slotsOf(method)).map(([key, declared]) => {
    const { index, data } = declared;
    const replacement = factories.get(index);
    const slot: RouteParameter = {
      ...(replacement ? { index, data, ...replacement } : declared),
      declared: [key, declared],
    };
    return [replacement ? `proviso__customRouteArgs__:${index}` : key, slot];
  });
  Reflect.defineMetadata(SLOTS, Object.fromEntries(slots), Class, name);

  // `validateCustomDecorators` would have the whitelist empty a class that it does not know. GraphQL needs the types.
  const types = typesOf(method);
  if (!types || kindsOf(method).includes("resolver")) return;
  const hidden = types.map((type, index) => (factories.has(index) ? Object : type));
  Reflect.defineMetadata(TYPES, Object.assign(hidden, { declared: types }), Class.prototype, name);
}

/** Gives a method an exception filter, in place of any of the same class. Those of its `@UseFilters` are asked first. */
export function addFilter(method: Method, filter: ExceptionFilter): void {
  const filters: object[] = metadataOf(FILTERS, method) ?? [];
  const others = filters.filter((other) => other.constructor !== filter.constructor);
  Reflect.defineMetadata(FILTERS, [filter, ...others], functionOf(method));
}
