import type { Composition, Condition, InitializedValidator } from "./constraint.js";
import type { Rule } from "./rule.js";
import type { Walker } from "./run.js";

/** A plan, as far as a check needs to know it. */
interface Walkable {
  readonly walk: Walker;
}

/** Parts whose verdicts count together. Parts that all have to pass and report for themselves are checks of their own. */
export interface ComposedParts {
  readonly parts: readonly Check[];
  readonly composition: Composition;
  readonly reportsAsOne: boolean;
}

/** A field that a rule of a patch reads. */
export interface PatchField {
  readonly name: string;
  /** Makes the default that the rule sees if the field was not sent. */
  readonly withDefault: Walkable | undefined;
}

/** What a condition, where it holds, asks of one field. */
export interface Consequence<Plan = Walkable> {
  readonly field: string;
  readonly constraints: Plan;
  /** In a patch: the field as it was before, if it was required then. */
  readonly requiredInPatch: Plan | undefined;
}

/** A constraint, ready to run on one kind of value. */
export interface Check {
  readonly rule: Rule;
  readonly validator: InitializedValidator | undefined;
  /** The fields that it looks at; undefined means all of them. */
  readonly reads: readonly string[] | undefined;
  readonly composed: ComposedParts | undefined;
  /** For a rule that `.partial()` has kept. */
  readonly patchFields: readonly PatchField[] | undefined;
  /** For a `when`, whose validator is the condition. */
  readonly consequences: readonly Consequence[] | undefined;
  readonly emitHolds: Condition["emitHolds"];
  /** It runs after the walk: it is async, or waits for a step of a sequence or for an async value. */
  deferred: boolean;
}

export const isAsyncCheck = ({ validator, composed }: Check): boolean =>
  (!!validator && validator.mode !== "sync") || !!composed?.parts.some(isAsyncCheck);
