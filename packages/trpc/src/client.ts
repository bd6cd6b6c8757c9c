import type { WireViolation } from "@proviso/core";

/**
 * The violations in an error from a tRPC client, or none if it is another kind of error.
 *
 * @example byField(violationsOf(error)).fields.email
 */
export function violationsOf(error: unknown): WireViolation[] {
  // Anything can be thrown, and only `withViolations` puts a list here.
  const violations = (error as { data?: { violations?: unknown } } | null | undefined)?.data?.violations;
  return Array.isArray(violations) ? violations : [];
}
