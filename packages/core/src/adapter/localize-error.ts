import { summary, type ValidationError } from "../errors.js";
import type { Violation } from "../result/violation.js";
import { localize } from "../validator/localize.js";

/** The error itself if no message differs. Else a copy of its class, since one error may be thrown at many callers. */
export function withMessages(error: ValidationError, violations: readonly Violation[]): ValidationError {
  if (violations.every(({ message }, index) => message === error.violations[index]?.message)) return error;
  const message = error.message === summary(error.violations) ? summary(violations) : error.message;
  const hidden = (value: unknown) => ({ value, writable: true, configurable: true });
  return Object.create(Object.getPrototypeOf(error), {
    ...Object.getOwnPropertyDescriptors(error),
    message: hidden(message),
    stack: hidden(error.stack?.replace(error.message, () => message)),
    violations: { ...hidden(violations), enumerable: true },
  });
}

/** `localize` for a whole error, its summary included. The error that was thrown stays as it is. */
export const localizeError = (error: ValidationError, language: Parameters<typeof localize>[1]): ValidationError =>
  withMessages(error, localize(error.violations, language));
