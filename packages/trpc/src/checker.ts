import { type AnySchema, createValidator, isAsync, type Result } from "@proviso/core";
import { type CheckerOptions, optionsForCall, verifySchema } from "@proviso/core/adapter";
import { TRPCError } from "@trpc/server";
import { fault } from "./errors.js";

type Checker = (
  value: unknown,
  call: { readonly ctx: object; readonly signal: AbortSignal | undefined },
  coerce: boolean,
) => Result<unknown> | Promise<Result<unknown>>;

const defaultValidator = /* @__PURE__ */ createValidator();

/** Of what an option throws, only a `TRPCError` is meant for the client; it is told by name, as tRPC can be loaded twice. */
export function ask(options: CheckerOptions<never>, ctx: object): ReturnType<typeof optionsForCall> {
  try {
    // The signatures of validateInput and validateOutput have checked the context.
    return optionsForCall(options, ctx as never);
  } catch (cause) {
    throw cause instanceof Error && cause.name === "TRPCError" ? cause : fault(cause);
  }
}

/** Validates with the services and language of a call. It gives a promise only if the schema is async. */
export function checkerFor(schema: AnySchema, options: CheckerOptions<never>): Checker {
  const { validator = defaultValidator } = options;
  verifySchema(schema, options);
  return (value, { ctx, signal }, coerce) => {
    const { groups, failFast, locale, services } = ask(options, ctx);
    const run = { groups, failFast, locale, coerce, services: options.services ? services : ctx };
    try {
      if (!isAsync(schema, run)) return validator.validate(schema, value, run);
    } catch (cause) {
      throw fault(cause);
    }
    return validator.validateAsync(schema, value, { ...run, signal }).catch((cause) => {
      throw signal?.aborted && cause === signal.reason
        ? new TRPCError({ code: "CLIENT_CLOSED_REQUEST", message: "The call was aborted", cause })
        : fault(cause);
    });
  };
}
