import { ValidationError } from "@proviso/core";
import { type CheckerOptions, localizeError } from "@proviso/core/adapter";
import type { TRPCError } from "@trpc/server";
import { ask } from "./checker.js";
import { refusal } from "./errors.js";
import { mark, marksOf } from "./marks.js";

/**
 * Words in a call's language what its handler threw from `violation()` or `constrained`. The nearest options that have
 * a validator or a language decide. An error whose code the handler chose keeps its message.
 */
export function inCallLanguage(
  error: TRPCError,
  { validator, locale }: Pick<CheckerOptions<never>, "validator" | "locale">,
  ctx: object,
): TRPCError {
  const { "~refusal": refused, "~wordedCause": wordedCause } = marksOf(error);
  const isWorded = refused && wordedCause;
  if (!(error.cause instanceof ValidationError) || isWorded || !(validator || locale)) return error;
  const cause = localizeError(error.cause, { validator, locale: ask({ locale }, ctx).locale });
  const worded = refused && cause !== error.cause ? refusal(cause, refused.expose) : error;
  mark(worded, "~wordedCause", cause);
  return worded;
}
