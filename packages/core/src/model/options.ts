import type { Catalog, Catalogs } from "../message/catalog.js";
import type { Violation } from "../result/violation.js";
import type { ValidatorClass } from "./constraint.js";
import type { Group, Sequence } from "./group.js";

/** Bounds on one run. Input past the first three gets a `limit` violation. */
export interface Limits {
  /** Objects and collections inside each other. 256 by default. */
  readonly depth: number;
  /**
   * Values visited: the root, each declared field, each element or entry, and each check that is left for later.
   * 1,000,000 by default.
   */
  readonly values: number;
  /** Errors reported. Warnings past this number are dropped. 100 by default. */
  readonly violations: number;
  /** Async validators running at once. 16 by default. */
  readonly concurrency: number;
}

/** The options of one call, apart from `services`, whose type depends on the schema. */
export interface ValidateOptions {
  /** The groups and sequences to run; `Default` if left out. */
  readonly groups?: readonly (Group | Sequence)[] | undefined;
  /** The language of the messages, such as `de`. Any but English needs a bundle in `createValidator`. */
  readonly locale?: string | undefined;
  /** Stops after the first constraint that reports an error. */
  readonly failFast?: boolean | undefined;
  /** Reads text as forms and query strings send it: `"3"` as a number, `""` as absent. */
  readonly coerce?: boolean | undefined;
  /** Says what now is, for `past`, `future` and `context.now()`. It is read once per run. */
  readonly clock?: (() => Date) | undefined;
  /** The IANA zone that says which day today is; UTC if left out. */
  readonly timeZone?: string | undefined;
  /** Aborts the run with the signal's reason. Validators get it too. */
  readonly signal?: AbortSignal | undefined;
}

/** Gives the instance of a validator class. */
export type Resolve = (Class: ValidatorClass) => unknown;

export interface RunOptions extends ValidateOptions {
  /** A framework's own container, in place of the validator's `resolve`. */
  readonly "~resolve"?: Resolve | undefined;
  readonly services?: object | undefined;
  /** Starts no async work, for input that is refused anyway. A valid result then means nothing. */
  readonly "~syncOnly"?: boolean | undefined;
  /** Is told how to word each violation again, for a caller that does not know its reader's language. */
  readonly "~onWorded"?: ((violation: Violation, word: (catalog: Catalog) => string) => void) | undefined;
}

/** What a validator fixes for all its calls. */
export interface Settings {
  readonly catalogs: Catalogs;
  /** A call's services, on top of the validator's. */
  readonly servicesWith: (own: object | undefined) => object | undefined;
  readonly clock: (() => Date) | undefined;
  readonly timeZone: string;
  readonly limits: Limits;
  readonly codegen: boolean;
  readonly resolve?: Resolve | undefined;
}
