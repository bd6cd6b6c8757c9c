import { invalidDefinition } from "../errors.js";
import type { Node } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import type { CallOptions } from "../validator/call-options.js";
import { type ConstrainedOptions, constrained } from "../validator/constrained.js";
import { isStandardCall, targetOf } from "./target.js";

type Method = (...args: never) => unknown;
type Options = ConstrainedOptions<AnySchema, AnySchema, unknown>;

interface MethodDecorator {
  <F extends Method>(method: F, context: { readonly kind: "method" }): F;
  /** Under `experimentalDecorators`. */
  <F extends Method>(owner: object, key: string | symbol, descriptor: TypedPropertyDescriptor<F>): void;
}

/** What reflect-metadata adds to `Reflect`, if the application has loaded it. */
interface ReflectMetadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** NestJS keeps a method's route and guards on the function itself, so a wrapper would lose them. */
function carryMetadata(method: Method, wrapper: Method): void {
  const reflect = Reflect as unknown as ReflectMetadata;
  for (const key of reflect.getOwnMetadataKeys?.(method) ?? []) {
    reflect.defineMetadata(key, reflect.getOwnMetadata(key, method), wrapper);
  }
}

const hasLazy = ({ resolve, children }: Node): boolean => !!resolve || children.some(hasLazy);

/** `constrained` plans a sync method's schemas at once. A `lazy` has to wait, since it may name the unfinished class. */
function constrainedMethod(method: Method, options: Options): Method {
  const isAsync = Object.prototype.toString.call(method) === "[object AsyncFunction]";
  const mustWait = [options.parameters, options.returns].some(
    (schema) => schema && hasLazy(nodeOf(schema, "Each of @checked's parameters and returns")),
  );
  if (isAsync || !mustWait) return constrained(method, options);
  let wrapped: Method | undefined;
  function onFirstCall(this: unknown, ...args: unknown[]) {
    wrapped ??= constrained(method, options);
    return Reflect.apply(wrapped, this, args);
  }
  return Object.defineProperties(onFirstCall, { name: { value: method.name }, length: { value: method.length } });
}

/**
 * Checks a method's arguments and return value, as `constrained` does a function's. The keys of `parameters` name the
 * arguments, in order.
 *
 * @throws ValidationError from the method, for bad arguments
 * @throws ReturnValueError from the method, for a bad return value
 * @example
 * ```ts
 * const parameters = object({ nights: integer(min(1)) });
 * class Bookings {@checked({ parameters }) quote(nights: number) { return nights * 90; }}
 * ```
 */
export function checked<P extends AnySchema = never, R extends AnySchema = never, Services = object>(
  options: ConstrainedOptions<P, R, Services> & NoInfer<NonNullable<CallOptions<P | R, Services>[0]>>,
): MethodDecorator;
export function checked(options: Options): unknown {
  if (!options?.parameters && !options?.returns) {
    invalidDefinition("@checked takes { parameters, returns }, with at least one of them");
  }
  const wrap = (method: Method) => {
    const wrapper = constrainedMethod(method, options);
    carryMetadata(method, wrapper);
    return wrapper;
  };
  return (...args: unknown[]) => {
    if (targetOf("@checked", args).kind !== "method") invalidDefinition("@checked goes on a method");
    if (isStandardCall(args)) return wrap(args[0] as Method);
    const descriptor = args[2] as PropertyDescriptor;
    descriptor.value = wrap(descriptor.value);
    return descriptor;
  };
}
