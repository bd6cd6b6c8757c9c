import type { Catalog } from "../message/catalog.js";
import type { Lane } from "../plan/lanes.js";
import type { Rule } from "../plan/rule.js";
import type { Path } from "../result/path.js";
import type { Violation } from "../result/violation.js";
import type { RunOptions, Settings } from "../run/settings.js";
import type { Slot } from "../stage/slot.js";
import type { Choice } from "../type/union.js";

/** A violation, or the place in the order that is kept for work that comes after the walk. */
export type Entry = Violation | Slot;

/** An error, as the work after the walk needs to know it. */
export interface Failure {
  readonly rule: Rule;
  readonly path: Path;
  readonly lanes: readonly Lane[];
}

/** What only a plan with deferred work keeps track of. */
export interface Staging {
  lanes: readonly Lane[];
  readonly failures: Failure[];
  /** Outputs that still hold a stand-in for an async value. */
  readonly unfinished: unknown[];
}

/** The state of one call. Lists are made on first use, so that valid input allocates little. */
export interface Run {
  readonly settings: Settings;
  readonly options: RunOptions;
  readonly root: unknown;
  /** How many more values may be visited. */
  values: number;
  readonly maxDepth: number;
  entries: Entry[] | undefined;
  errors: number;
  /** Up to this many errors, one more changes nothing about how the run goes on. */
  room: number;
  warnings: number;
  /** The paths of wrongly typed and missing values, in the order found. `mistyped` counts them. */
  wrong: Path[] | undefined;
  mistyped: number;
  /** The violation that ended the run early. It comes last. */
  limit: Violation | undefined;
  staging: Staging | undefined;
  /** By value, while a union tries its members. */
  choices: Map<unknown, Choice[]> | undefined;
  /** A requested language is looked up only once there is a message to give. */
  catalog: Catalog | undefined;
  time: number | undefined;
}

export function startRun(settings: Settings, options: RunOptions, root: unknown): Run {
  options.signal?.throwIfAborted();
  return {
    settings,
    options,
    root,
    values: settings.limits.values - 1,
    maxDepth: settings.limits.depth,
    entries: undefined,
    errors: 0,
    room: options.failFast ? 0 : settings.limits.violations,
    warnings: 0,
    wrong: undefined,
    mistyped: 0,
    limit: undefined,
    staging: undefined,
    choices: undefined,
    catalog: typeof options.locale === "string" ? undefined : settings.catalogs.standard,
    time: undefined,
  };
}
