import {
  type AdapterOptions,
  type AnySchema,
  DefinitionError,
  type Input,
  type Output,
  ReturnValueError,
  type ServicesOf,
} from "@proviso/core";
import type { CheckerOptions } from "@proviso/core/adapter";
import { type Builder, builderOf, type CallServices, type Needing, type Unset } from "./builder.js";
import { checkerFor } from "./checker.js";
import { fault } from "./errors.js";

/** The options of `validateOutput`, apart from `services`, whose type depends on the schema. */
export type OutputOptions<Context = object, Services = object> = Omit<AdapterOptions<Context, Services>, "expose">;

type OutputBuilder<S extends AnySchema, Context> = Builder<Context, object, Unset, Unset, Input<S>, Output<S>>;

/**
 * Validates what a query or mutation returns, for `.concat()`. The client gets the schema's output, or a 500 whose
 * `cause`, on the server only, is a `ReturnValueError` with the violations.
 *
 * @throws DefinitionError at once, if the schema is declared wrongly
 * @example
 * import { initTRPC } from "@trpc/server";
 * const t = initTRPC.create();
 * const Profile = object({ name: string() });
 * const user = { name: "Ada", passwordHash: "secret" };
 * const profile = t.procedure.concat(validateOutput(Profile)).query(() => user);
 * await t.router({ profile }).createCaller({}).profile(); // => { name: "Ada" }
 */
export function validateOutput<S extends AnySchema, Context = object, Has = object, Needs = ServicesOf<S>>(
  schema: Needing<S, Needs>,
  options?: OutputOptions<Context, Has> & { readonly services?: undefined },
): NoInfer<OutputBuilder<S, Context & CallServices<Needs, Has>>>;
export function validateOutput<S extends AnySchema, Context = object, Has = object, Needs = ServicesOf<S>>(
  schema: Needing<S, Needs>,
  options: OutputOptions<Context, Has> & { readonly services: (ctx: Context) => NoInfer<CallServices<Needs, Has>> },
): NoInfer<OutputBuilder<S, Context>>;
export function validateOutput(schema: AnySchema, options: CheckerOptions<never> = {}): unknown {
  const check = checkerFor(schema, options);
  return builderOf(async (call) => {
    const result = await call.next();
    if (!result.ok) return result;
    if (call.type === "subscription" || Symbol.asyncIterator in Object(result.data)) {
      throw fault(new DefinitionError("validateOutput cannot check a stream: make its events with constrained"));
    }
    const checking = check(result.data, call, false);
    const { valid, value, violations } = checking instanceof Promise ? await checking : checking;
    if (!valid) throw fault(new ReturnValueError(violations));
    return { ...result, data: value };
  });
}
