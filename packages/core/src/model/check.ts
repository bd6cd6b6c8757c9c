import type { Code } from "./code.js";
import type { Composition, InitializedValidator, JsonSchema } from "./constraint.js";
import type { Container } from "./container.js";
import type { Emitter } from "./emitter.js";
import type { Rule } from "./rule.js";
import type { Run, Walker } from "./run.js";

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

/** A field of a patch, for when it was not sent but a rule reads it. */
export interface PatchField<Plan = Walkable> {
  readonly name: string;
  /** The field as it was before `.partial()`, to report its absence. Undefined if that is sure to be filled in. */
  readonly asBefore: Plan | undefined;
  /** The same without constraints, to make the default that the rule sees, or to report that there is none. */
  readonly standIn: Plan | undefined;
}

/** A `when`, as planned for one object. It brings its own code, so that only a program which has one holds that. */
export interface PlannedCondition<Plan = Walkable> {
  /** For each target, its constraints. */
  readonly plans: readonly Plan[];
  /** Checks the targets, once the condition is known to hold. `shown` is the output, or what a patch shows of it. */
  applyTargets(run: Run, output: Container, shown: unknown): void;
  /** The test and the targets as statements, where the test is no more than a few comparisons. */
  emit(emitter: Emitter<Plan>): Code | undefined;
  /** `if` and `then`, if JSON Schema can say it. */
  jsonSchema(): JsonSchema | undefined;
}

/** A constraint, ready to run on one kind of value. */
export interface Check {
  readonly rule: Rule;
  readonly validator: InitializedValidator | undefined;
  /** The fields that it looks at; undefined means all of them. */
  readonly reads: readonly string[] | undefined;
  readonly composed: ComposedParts | undefined;
  /** For a rule that `.partial()` has kept. */
  patchFields: readonly PatchField[] | undefined;
  /** For a `when`, whose validator is the condition. */
  condition: PlannedCondition | undefined;
  /** It runs after the walk: it is async, or waits for a step of a sequence or for an async value. */
  deferred: boolean;
}

export const isAsyncCheck = ({ validator, composed }: Check): boolean =>
  (!!validator && validator.mode !== "sync") || !!composed?.parts.some(isAsyncCheck);
