import type { Catalog } from "../message/catalog.js";
import type { Key, Path } from "../result/path.js";
import type { Violation } from "../result/violation.js";
import type { Parent } from "./container.js";
import type { ActiveGroup } from "./group.js";
import type { RunOptions, Settings } from "./options.js";
import type { Rule } from "./rule.js";

/** Checks the value at `key` of `parent`, and returns its output. */
export type Walker = (value: unknown, run: Run, parent: Parent, key: Key) => unknown;

/** A violation, or a slot: the place in the order that is kept for what work after the walk will find. */
export type Entry = Violation | { entries: Entry[] | undefined };

/** An error, as the work after the walk needs to know it. */
export interface Failure {
  readonly rule: Rule;
  readonly path: Path;
  readonly activeGroups: readonly ActiveGroup[];
}

/** What only a run with work after the walk keeps track of. */
export interface DeferredState {
  /** The groups that reach the value being walked. */
  activeGroups: readonly ActiveGroup[];
  readonly failures: Failure[];
  /** Outputs that still hold a stand-in for an async value. */
  readonly unfinished: unknown[];
}

export type TitleAt = (root: unknown, path: Path) => string | undefined;

/** The state of one call. Lists are made on first use, so that valid input allocates little. */
export interface Run {
  readonly settings: Settings;
  readonly options: RunOptions;
  readonly root: unknown;
  /** The title of the field at a path in the root. */
  readonly titleAt: TitleAt;
  valuesLeft: number;
  readonly maxDepth: number;
  entries: Entry[] | undefined;
  errors: number;
  /** Below this many errors, a further one only has to be listed: it ends no run and fails no step. */
  readonly uneventfulErrors: number;
  warnings: number;
  /** The wrongly typed and missing values, which constraints must not be shown, in the order found. */
  mistypedPaths: Path[] | undefined;
  mistypedCount: number;
  /** The violation that ended the run early. It comes last. */
  limitViolation: Violation | undefined;
  readonly deferred: DeferredState | undefined;
  /** What unions have made of each object, kept while an enclosing union tries its members. */
  unionChoices: Map<unknown, readonly unknown[]> | undefined;
  /** A requested language is looked up only once there is a message to give. */
  catalog: Catalog | undefined;
  /** The clock's time, once a validator has asked for it. */
  time: number | undefined;
}

export function startRun(
  settings: Settings,
  options: RunOptions,
  root: unknown,
  titleAt: TitleAt,
  deferred?: DeferredState,
): Run {
  options.signal?.throwIfAborted();
  return {
    settings,
    options,
    root,
    titleAt,
    valuesLeft: settings.limits.values - 1,
    maxDepth: settings.limits.depth,
    entries: undefined,
    errors: 0,
    uneventfulErrors: options.failFast || options["~onWorded"] || deferred ? 0 : settings.limits.violations,
    warnings: 0,
    mistypedPaths: undefined,
    mistypedCount: 0,
    limitViolation: undefined,
    deferred,
    unionChoices: undefined,
    catalog: typeof options.locale === "string" ? undefined : settings.catalogs.standard,
    time: undefined,
  };
}
