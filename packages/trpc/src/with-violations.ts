import { type Expose, toWire, ValidationError, type WireViolation } from "@proviso/core";
import type { TRPCDefaultErrorShape, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { refusals, translate } from "./errors.js";

/** An error shape whose `data` has `violations` when the input was refused. */
export type ShapeWithViolations<Shape extends TRPCDefaultErrorShape = TRPCDefaultErrorShape> = Omit<Shape, "data"> & {
  data: Shape["data"] & { violations?: WireViolation[] };
};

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
 * validator's fault. `expose` applies where the procedure sets none.
 *
 * @example initTRPC.create({ errorFormatter: withViolations })
 * @example initTRPC.create({ errorFormatter: (options) => withViolations({ ...options, shape: ourShape(options) }) })
 */
export function withViolations<Shape extends TRPCDefaultErrorShape>(
  formatting: { readonly shape: Shape; readonly error: TRPCError },
  options?: { readonly expose?: Expose | undefined },
): ShapeWithViolations<Shape>;
export function withViolations(
  formatting: { readonly shape: TRPCDefaultErrorShape; readonly error: TRPCError },
  options?: { readonly expose?: Expose | undefined },
): ShapeWithViolations {
  const error = translate(formatting.error, undefined);
  const shape = error === formatting.error ? formatting.shape : restate(formatting.shape, error);
  const refused = refusals.get(error);
  // A handler may choose the code itself. If it chose a 5xx, the violations are not the client's business.
  if (!(error.cause instanceof ValidationError) || (!refused && getHTTPStatusCodeFromError(error) >= 500)) return shape;
  const violations = toWire(error.cause.violations, { expose: refused?.expose ?? options?.expose });
  return { ...shape, data: { ...shape.data, violations } };
}
