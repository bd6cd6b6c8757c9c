import type { Catalog } from "../message/catalog.js";
import type { Key, Path } from "../result/path.js";
import type { Violation } from "../result/violation.js";
import type { Parent, Position } from "./container.js";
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

/** One call of an async validator or schema. It resolves to the number of errors that it is sure to cause. */
export type Job = () => Promise<number>;

/** What only a run with work after the walk keeps track of. */
export interface DeferredState {
  /** The groups that reach the value being walked. */
  activeGroups: readonly ActiveGroup[];
  readonly failures: Failure[];
  /** Outputs that still hold a stand-in for an async value. */
  readonly unfinished: unknown[];
  /** Set by the first async schema that is walked, so that only a program which has one holds this code. */
  answers?: {
    /** Yields the jobs that ask the schemas, and then puts their outputs where the stand-ins are. */
    readonly gather: (run: Run, deferred: DeferredState) => Generator<Iterator<Job>>;
    /** Does the latter, and gives the run's own output. */
    readonly fillIn: (deferred: DeferredState, output?: unknown) => unknown;
  };
  /** Set by `jointly`: the slots whose look-ups another part's failures hold back. */
  heldBack?: <S extends Position>(slots: readonly S[], failures: readonly Failure[]) => ReadonlySet<S>;
}

/** A value that constraints must not be shown. */
export interface Mistyped {
  readonly path: Path;
  /** False if nothing is wrong with its type, but its transform did not run. */
  readonly isWrongInput: boolean;
}

/** What a field of a patch makes of absence. */
export interface StandIn {
  readonly output: unknown;
  readonly hasFailed: boolean;
}

/** Runs an action with what a schema has set for all below it, such as another root. Work that is left for later keeps it. */
export type Scope = <T>(action: () => T) => T;

export type TitleAt = (root: unknown, path: Path) => string | undefined;

/** The state of one call. Lists are made on first use, so that valid input allocates little. */
export interface Run {
  readonly settings: Settings;
  readonly options: RunOptions;
  /** What validators get as `context.root`. */
  root: unknown;
  /** The title of the field at a path in the root. */
  titleAt: TitleAt;
  scope: Scope | undefined;
  valuesLeft: number;
  readonly maxDepth: number;
  /** Generated code may find an object's fields by going through its keys. */
  scansKeys: boolean;
  entries: Entry[] | undefined;
  errors: number;
  /** Below this many errors, a further one only has to be listed: it ends no run and fails no step. */
  readonly errorsOnlyListed: number;
  warnings: number;
  /** The wrongly typed and missing values, which constraints must not be shown, in the order found. */
  mistyped: Mistyped[] | undefined;
  mistypedCount: number;
  /** The violation that ended the run early. It comes last. */
  limitViolation: Violation | undefined;
  readonly deferred: DeferredState | undefined;
  /** Set while a union tries its members. It walks an object, unless that plan has walked it at that position before. */
  recall: ((plan: object, walk: Walker, value: unknown, parent: Parent, key: Key) => unknown) | undefined;
  /** The values that were walked for members which a union did not take. */
  valuesRetried: number;
  /** By the output of a patch and the field: what stands in for a field that was not sent. */
  standIns: Map<unknown, Map<string, StandIn>> | undefined;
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
    scope: undefined,
    valuesLeft: settings.limits.values - 1,
    maxDepth: settings.limits.depth,
    scansKeys: true,
    entries: undefined,
    errors: 0,
    errorsOnlyListed: options.failFast || options["~onWorded"] || deferred ? 0 : settings.limits.violations,
    warnings: 0,
    mistyped: undefined,
    mistypedCount: 0,
    limitViolation: undefined,
    deferred,
    recall: undefined,
    valuesRetried: 0,
    standIns: undefined,
    catalog: typeof options.locale === "string" ? undefined : settings.catalogs.standard,
    time: undefined,
  };
}
