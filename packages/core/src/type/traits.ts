import type { JsonSchema } from "../constraint/constraint.js";
import type { Scope } from "../engine/generate.js";
import type { Source, Unit } from "../engine/source.js";
import type { Walker } from "../engine/walk.js";
import type { Missing, Side } from "../metadata/json-schema.js";
import type { Plan } from "../plan/plan.js";
import { engineRule, type Rule } from "../plan/rule.js";
import type { NodeType } from "../schema/node.js";
import { isMissing, type Kind, kindOf } from "../value/kind.js";

/**
 * All that the planner, the walkers and the JSON Schema writer know about one type of schema. Its builder puts these
 * on the node, so that a bundle holds only the types that a program declares.
 */
export interface Traits {
  readonly type: NodeType;
  /** The kind that validators are chosen by, or undefined where only the value can tell. */
  readonly kind: Kind | undefined;
  /** The type check, without a look inside. Null and undefined never pass. */
  readonly test: (value: unknown) => boolean;
  /** What is broken by a value that fails the test. */
  readonly typeRule: Rule;
  /** A rule that says more about this value than `typeRule`. */
  readonly explain?: (value: unknown) => Rule | undefined;
  /** Reads what a form sent. What cannot be read is left for the type check to refuse. */
  readonly fromText?: (value: unknown) => unknown;
  /** Turns another accepted form into the type, before the test. */
  readonly convert?: (value: unknown) => unknown;
  /** Walks what is inside a value that has passed the test. */
  readonly inside?: (plan: Plan) => Walker;
  /** Where members or another library decide, on null and undefined too: whether any of them might take the value. */
  readonly takes?: (plan: Plan, value: unknown) => boolean;
  /** Throws for a mistake that shows only once the whole schema is planned. */
  readonly verify?: (plan: Plan) => void;
  /** `test` as an expression, where that is faster than a call. */
  readonly emitTest?: (x: Source, unit: Unit) => Source;
  /** `inside` as statements that declare `output`. Without it, generated code leaves the value to the closures. */
  readonly emitInside?: (plan: Plan, x: Source, output: Source, scope: Scope) => Source;
  /** The type without its constraints, given the JSON Schemas of the children. */
  readonly jsonSchema: (children: JsonSchema[], plan: Plan, side: Side) => JsonSchema;
  /** For JSON Schema: whether something inside admits null, or absence. */
  readonly allows?: (plan: Plan, missing: Missing) => boolean;
}

export const traitsOf = (type: NodeType, kind: Kind | undefined, own?: Partial<Traits>): Traits => ({
  type,
  kind,
  test: (value) => (kind ? kindOf(value) === kind : !isMissing(value)),
  typeRule: engineRule("type", kind ? type : "other", { expected: type }),
  jsonSchema: () => ({ "x-type": type }),
  ...own,
});
