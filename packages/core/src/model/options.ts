import type { Catalog, Catalogs } from "../message/catalog.js";
import type { Violation } from "../result/violation.js";
import type { Group, Sequence } from "./group.js";

/** Bounds on one run. Input past the first three gets a `limit` violation. */
export interface Limits {
  /** Objects and collections inside each other. */
  readonly depth: number;
  /** Values visited: the root, each declared field, each element or entry, and each check that is left for later. */
  readonly values: number;
  /** Errors reported. Warnings past this number are dropped. */
  readonly violations: number;
  /** Async validators running at once. */
  readonly concurrency: number;
}

/** The options of one call, apart from `services`, whose type depends on the schema. */
export interface ValidateOptions {
  /** The groups and sequences to run; `Default` if left out. */
  readonly groups?: readonly (Group | Sequence)[] | undefined;
  readonly locale?: string | undefined;
  /** Stops after the first constraint that reports an error. */
  readonly failFast?: boolean | undefined;
  /** Reads text as forms and query strings send it: `"3"` as a number, `""` as absent. */
  readonly coerce?: boolean | undefined;
  readonly clock?: (() => Date) | undefined;
  /** The IANA zone that says which day today is; UTC if left out. */
  readonly timeZone?: string | undefined;
  /** Aborts the run with the signal's reason. Validators get it too. */
  readonly signal?: AbortSignal | undefined;
}

export interface RunOptions extends ValidateOptions {
  readonly services?: object | undefined;
  /** Is told how to word each violation again, for a caller that does not know its reader's language. */
  readonly "~onWorded"?: ((violation: Violation, word: (catalog: Catalog) => string) => void) | undefined;
}

/** What a validator fixes for all its calls. */
export interface Settings {
  readonly catalogs: Catalogs;
  readonly services: object | undefined;
  readonly clock: (() => Date) | undefined;
  readonly timeZone: string;
  readonly limits: Limits;
  readonly codegen: boolean;
}
