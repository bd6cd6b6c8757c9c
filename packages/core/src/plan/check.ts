import type { BoundValidator, Composition, Use } from "../constraint/constraint.js";
import type { Place } from "../engine/place.js";
import { refuse } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import type { Key } from "../result/path.js";
import type { Kind } from "../value/kind.js";
import type { Plan } from "./plan.js";
import { type Rule, ruleOf } from "./rule.js";

export type Apply = (run: Run, check: Check, value: unknown, up: Place | undefined, key: Key) => void;

/** A constraint, ready to run on one kind of value. */
export interface Check {
  readonly rule: Rule;
  readonly validator: BoundValidator | undefined;
  readonly reads: readonly string[] | undefined;
  /** Runs the check, where that takes more than one call of its validator during the walk. */
  apply: Apply | undefined;
  /** It runs after the walk: it is async, or waits for a step of a sequence or for an async value. */
  deferred: boolean;
  /** Only where the verdict depends on the parts together; other parts become checks of their own. */
  readonly composed?: { readonly parts: readonly Check[]; readonly composition: Composition; readonly single: boolean };
  /** For a rule kept by `.partial()`: the object, and all the fields that the rule reads. */
  readonly patch?: { readonly plan: Plan; readonly fields: readonly string[] };
}

/** The check that one call of `validator` decides. */
export const checkOf = (use: Use, kind: Kind | "null", validator: BoundValidator | undefined): Check => ({
  rule: ruleOf(use.definition.name, use.message ?? use.definition.message, use, kind),
  validator,
  reads: use.reads,
  apply: undefined,
  deferred: false,
});

/** A validator that is known to return a boolean, and to want no context. */
export const plainValidator = (test: BoundValidator["test"]): BoundValidator => ({
  test,
  mode: "sync",
  Context: undefined,
  conclude: refuse,
});

export const isPlain = ({ validator, composed }: Check): boolean => !composed && validator?.conclude === refuse;
