import type { Key } from "./path.js";
import type { Attributes, Payload, Severity, Violation } from "./violation.js";

/** A violation as clients see it. */
export interface WireViolation {
  /** The constraint's name, or one of the engine's codes, such as `type` or `required`. */
  code: string;
  /** The keys and indexes from the root to the value, such as `["items", 0, "sku"]`. */
  path: Key[];
  /** Plain text. Escape it in HTML. */
  message: string;
  /** Only an error refuses the input. */
  severity: Severity;
  /** It is about the key of a record's or a map's entry. */
  key?: true;
  /** What the constraint was given, if `expose` names it. */
  attributes?: Attributes;
  /** The constraint's payload, if `expose` names it. */
  payload?: Payload;
}

/** The parts of a violation that stay on the server unless an adapter is told to send them. */
export type Expose = readonly ("attributes" | "payload")[];

/** A copy that JSON can carry: bigints and regular expressions become their text. */
export function toJson<T>(value: T): T {
  const asText = (_: string, item: unknown) => (typeof item === "bigint" || item instanceof RegExp ? `${item}` : item);
  return JSON.parse(JSON.stringify(value, asText));
}

/**
 * Violations as plain JSON, safe to send: without the rejected values, and without attributes and payloads unless
 * `expose` names them.
 *
 * @example
 * toWire(validate(integer(min(1)), 0).violations);
 * // => [{ code: "min", path: [], message: "must be at least 1", severity: "error" }]
 */
export function toWire(
  violations: readonly Violation[],
  { expose = [] }: { readonly expose?: Expose | undefined } = {},
): WireViolation[] {
  return violations.map(({ code, path, message, severity, key, attributes, payload }) => ({
    code,
    path: [...path],
    message,
    severity,
    ...(key && { key }),
    ...(expose.includes("attributes") && { attributes: toJson(attributes) }),
    ...(expose.includes("payload") && { payload: toJson(payload) }),
  }));
}

/**
 * The HTTP status that every error's payload agrees on, if there is one.
 *
 * @example statusOf(validate(integer(max(5, { payload: { status: 402 } })), 6).violations); // => 402
 */
export function statusOf(violations: readonly Violation[]): number | undefined {
  const statuses = violations.filter(({ severity }) => severity === "error").map(({ payload }) => payload.status);
  return statuses.every((status) => status === statuses[0]) ? statuses[0] : undefined;
}
