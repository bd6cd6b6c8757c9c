import { type AdapterOptions, toWire, ValidationError, type WireViolation } from "@proviso/core";
import type { TRPCDefaultErrorShape, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { translate } from "./errors.js";
import { inCallLanguage } from "./language.js";
import { marksOf } from "./marks.js";

/** An error shape whose `data` has `violations` when the input was refused. */
export type ShapeWithViolations<Shape extends TRPCDefaultErrorShape = TRPCDefaultErrorShape> = Omit<Shape, "data"> & {
  /** tRPC's own data, with the `violations` of a refusal. */
  data: Shape["data"] & { violations?: WireViolation[] };
};

type FormatterOptions<Context> = Pick<AdapterOptions<Context>, "expose" | "validator" | "locale">;

function errorToSend(thrown: TRPCError, options: FormatterOptions<never>, ctx: object | undefined): TRPCError {
  const error = translate(thrown, undefined);
  if (marksOf(error)["~wordedCause"]) return error;
  try {
    // There is no context if creating it is what failed.
    return inCallLanguage(error, ctx ? options : { validator: options.validator }, ctx ?? {});
  } catch (failure) {
    // Asking an option throws nothing else, and a formatter must not throw.
    return failure as TRPCError;
  }
}

function restate(shape: TRPCDefaultErrorShape, error: TRPCError): TRPCDefaultErrorShape {
  // The stack begins with the message that is being replaced.
  const { stack: _, ...data } = shape.data;
  return {
    ...shape,
    message: error.message,
    code: TRPC_ERROR_CODES_BY_KEY[error.code],
    data: { ...data, code: error.code, httpStatus: getHTTPStatusCodeFromError(error) },
  };
}

/**
 * An error formatter that sends a refusal's violations as `error.data.violations`, and hides the details of a
 * validator's fault. The options apply where the procedure has none: `validator` and `locale` word what a handler throws.
 *
 * @example
 * import { initTRPC } from "@trpc/server";
 * initTRPC.create({ errorFormatter: withViolations });
 * initTRPC.create({ errorFormatter: (formatting) => withViolations(formatting, { expose: ["attributes"] }) });
 */
export function withViolations<Shape extends TRPCDefaultErrorShape, Context = object>(
  formatting: { readonly shape: Shape; readonly error: TRPCError; readonly ctx?: Context | undefined },
  options?: FormatterOptions<Context>,
): ShapeWithViolations<Shape>;
export function withViolations(
  formatting: { readonly shape: TRPCDefaultErrorShape; readonly error: TRPCError; readonly ctx?: object | undefined },
  options: FormatterOptions<never> = {},
): ShapeWithViolations {
  const error = errorToSend(formatting.error, options, formatting.ctx);
  const shape = error === formatting.error ? formatting.shape : restate(formatting.shape, error);
  const { "~refusal": refused, "~wordedCause": wordedCause } = marksOf(error);
  // A handler may choose the code itself. If it chose a 5xx, the violations are not the client's business.
  if (!(error.cause instanceof ValidationError) || (!refused && getHTTPStatusCodeFromError(error) >= 500)) return shape;
  const cause = wordedCause ?? error.cause;
  const violations = toWire(cause.violations, { expose: refused?.expose ?? options.expose });
  return { ...shape, data: { ...shape.data, violations } };
}
