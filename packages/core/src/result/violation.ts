import type { Path } from "./path.js";

export type Severity = "error" | "warning";

/** Metadata that a constraint hands to its violations. Two keys have a meaning; the rest are yours. */
export interface Payload {
  /** A warning is reported but leaves the result valid. */
  readonly severity?: Severity;
  /** The HTTP status of the refusal, used when every error carries the same one. */
  readonly status?: number;
  readonly [key: string]: unknown;
}

export type Attributes = Readonly<Record<string, unknown>>;

/** One broken rule. */
export interface Violation {
  /** The constraint's name, or `type`, `required`, `unknownKey`, `union`, `schema` or `limit`. */
  readonly code: string;
  readonly path: Path;
  readonly message: string;
  /** The message before interpolation. */
  readonly template: string;
  readonly attributes: Attributes;
  readonly payload: Payload;
  readonly severity: Severity;
  /** The rejected value. It is left out by `JSON.stringify`, `console.log`, spreading and every adapter. */
  readonly value: unknown;
}

/** The outcome of a run. A valid result's `violations` holds only warnings. */
export type Result<T> =
  | { readonly valid: true; readonly value: T; readonly violations: readonly Violation[] }
  | { readonly valid: false; readonly value?: undefined; readonly violations: readonly Violation[] };

export class ReportedViolation implements Violation {
  readonly code: string;
  readonly path: Path;
  readonly message: string;
  readonly template: string;
  readonly attributes: Attributes;
  readonly payload: Payload;
  readonly severity: Severity;
  readonly #value: unknown;

  constructor(rule: Omit<Violation, "path" | "message" | "value">, path: Path, message: string, value: unknown) {
    this.code = rule.code;
    this.path = path;
    this.message = message;
    this.template = rule.template;
    this.attributes = rule.attributes;
    this.payload = rule.payload;
    this.severity = rule.severity;
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }
}
