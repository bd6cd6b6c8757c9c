import type { Path } from "./path.js";

/** An error makes a result invalid. A warning is only reported. */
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
  /** The constraint's name, or `type`, `required`, `unknownKey`, `duplicateKey`, `union`, `transform`, `schema` or `limit`. */
  readonly code: string;
  /** The keys and indexes from the root to the value, such as `["items", 0, "sku"]`. Empty for the root itself. */
  readonly path: Path;
  /** Plain text in the run's language, such as "must not be blank". Escape it in HTML. */
  readonly message: string;
  /** The message before interpolation. */
  readonly template: string;
  /** What the constraint was given, such as `{ value: 18 }` for `min(18)`. Clients get it only through `expose`. */
  readonly attributes: Attributes;
  /** The constraint's `payload` option. Clients get it only through `expose`. */
  readonly payload: Payload;
  /** `"error"`, unless the payload makes it a warning. */
  readonly severity: Severity;
  /** It is about the key of a record's or a map's entry, not about the value there. */
  readonly key?: true;
  /** The rejected value. It is left out by `JSON.stringify`, `console.log`, spreading and every adapter. */
  readonly value: unknown;
}

/** The outcome of a run. A valid result's `violations` holds only warnings. */
export type Result<T> =
  | {
      /** No rule was broken, warnings aside. */
      readonly valid: true;
      /** The output: a copy, with defaults filled in and unknown keys left out. */
      readonly value: T;
      /** The warnings. */
      readonly violations: readonly Violation[];
    }
  | {
      /** There is at least one error. */
      readonly valid: false;
      /** Bad data has no output. */
      readonly value?: undefined;
      /** The errors and warnings, in the order of declaration. */
      readonly violations: readonly Violation[];
    };

class ReportedViolation implements Violation {
  declare code: string;
  declare path: Path;
  declare message: string;
  declare template: string;
  declare attributes: Attributes;
  declare payload: Payload;
  declare severity: Severity;
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }
}

/** The fields are set here since V8 always inlines a tiny constructor, and one that it does not inline is slow. */
export function violationOf(
  rule: Omit<Violation, "path" | "message" | "value">,
  path: Path,
  message: string,
  value: unknown,
): Violation {
  const violation = new ReportedViolation(value);
  violation.code = rule.code;
  violation.path = path;
  violation.message = message;
  violation.template = rule.template;
  violation.attributes = rule.attributes;
  violation.payload = rule.payload;
  violation.severity = rule.severity;
  return violation;
}
