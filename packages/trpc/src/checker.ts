import {
  type AdapterOptions,
  type AnySchema,
  createValidator,
  DefinitionError,
  isAsync,
  type Result,
} from "@proviso/core";
import { TRPCError } from "@trpc/server";
import { fault } from "./errors.js";

/** The options of either middleware, with the context's type erased. */
export interface CheckerOptions extends AdapterOptions<never> {
  readonly services?: ((context: never) => object) | undefined;
}

type Checker = (
  value: unknown,
  call: { readonly ctx: object; readonly signal: AbortSignal | undefined },
  coerce: boolean,
) => Result<unknown> | Promise<Result<unknown>>;

const defaultValidator = /* @__PURE__ */ createValidator();

/** Throws for a wrong declaration. Undefined if a `lazy` leads to a schema that is declared further down. */
function isAsyncIfKnown(schema: AnySchema, options: CheckerOptions): boolean | undefined {
  try {
    return isAsync(schema, options);
  } catch (error) {
    if (error instanceof DefinitionError && !(error.cause instanceof ReferenceError)) throw error;
    return undefined;
  }
}

/** Calls an option. Only a `TRPCError` is meant for the client; it is told by name, as tRPC can be loaded twice. */
function ask<T>(option: (context: never) => T, context: never): T {
  try {
    return option(context);
  } catch (cause) {
    throw cause instanceof Error && cause.name === "TRPCError" ? cause : fault(cause);
  }
}

/** Validates with the services and language of a call. It gives a promise only if the schema is async. */
export function checkerFor(schema: AnySchema, options: CheckerOptions): Checker {
  const { validator = defaultValidator, groups, failFast, services, locale } = options;
  let async = isAsyncIfKnown(schema, options);
  return (value, { ctx, signal }, coerce) => {
    // The signatures of validateInput and validateOutput have checked the context.
    const context = ctx as never;
    const run = {
      groups,
      failFast,
      coerce,
      services: services ? ask(services, context) : ctx,
      locale: (locale && ask(locale, context)) ?? undefined,
      signal: async === false ? undefined : signal,
    };
    try {
      async ??= isAsync(schema, options);
      if (!async) return validator.validate(schema, value, run);
    } catch (cause) {
      throw fault(cause);
    }
    return validator.validateAsync(schema, value, run).catch((cause) => {
      throw signal?.aborted && cause === signal.reason
        ? new TRPCError({ code: "CLIENT_CLOSED_REQUEST", message: "The call was aborted", cause })
        : fault(cause);
    });
  };
}
