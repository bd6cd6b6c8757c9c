import { whenAnswered } from "../../engine/deferred/slot.js";
import { standInFor } from "../../engine/patch.js";
import { holdsMistyped } from "../../engine/report.js";
import { adopt, attempt } from "../../engine/trial.js";
import type { PatchField } from "../../model/check.js";
import { type Code, joined, js, Variable } from "../../model/code.js";
import { areComparedInLine, emitIsOneOf } from "../../model/comparison.js";
import type { Condition, ConstraintUse } from "../../model/constraint.js";
import { type Container, containerAt, pathOf } from "../../model/container.js";
import type { Emitter } from "../../model/emitter.js";
import { type ConditionCode, type Node, type Plan, verified } from "../../model/node.js";
import { engineRule } from "../../model/rule.js";
import type { Run } from "../../model/run.js";
import { VERSION } from "../../model/version.js";
import { isMissing } from "../../value/kind.js";
import { read } from "../../value/property.js";
import { conditionKeywords } from "./json-schema.js";

/** What a condition, where it holds, asks of one field. */
interface Target {
  readonly field: string;
  readonly constraints: Plan;
  readonly inPatch: PatchField<Plan> | undefined;
}

const wrongKind = engineRule("type", "other", { expected: "unknown" });

/** A schema that puts constraints on a field's output, and does nothing else. */
const nodeFor = (field: Node | undefined, uses: readonly ConstraintUse[]): Node =>
  verified({
    version: VERSION,
    type: "unknown",
    valueKind: field?.valueKind,
    hasType: (value) => !isMissing(value),
    emitHasType: (value) => js`${value} != null`,
    typeRule: wrongKind,
    jsonSchema: () => ({}),
    children: [],
    keys: [],
    conversions: [],
    normalizers: [],
    optional: true,
    nullable: true,
    uses,
  });

/** A target that makes nothing valid of absence is left absent, for the condition's own constraints to judge. */
function standInIfAny(run: Run, field: PatchField, patch: Container): unknown {
  const trial = attempt({ walk: () => standInFor(run, field, patch).output }, undefined, run, patch, field.name);
  if (!trial.hasFailed) return adopt(run, trial, patch, field.name);
  run.standIns?.get(patch.value)?.delete(field.name);
  return undefined;
}

/** A field with a wrong type in it is skipped. */
function applyTarget(run: Run, { field, constraints, inPatch }: Target, output: Container, shown: unknown): void {
  const container = containerAt(output.parent, output.key, shown);
  const isMistyped = () => run.mistypedCount > 0 && holdsMistyped(run, pathOf(container, field));
  const check = (value: unknown) => {
    if (!isMistyped()) constraints.walk(value, run, container, field);
    return value;
  };
  const value = read(shown as object, field);
  if (value !== undefined || !inPatch) check(value);
  else if (!isMistyped()) {
    const { asBefore } = inPatch;
    whenAnswered(
      run,
      asBefore ? asBefore.walk(value, run, container, field) : standInIfAny(run, inPatch, output),
      check,
    );
  }
}

function emitCondition({ values }: Condition, targets: readonly Target[], emitter: Emitter<Plan>): Code | undefined {
  if (!values?.every(([, allowed]) => areComparedInLine(allowed))) return undefined;
  const { value, read, child } = emitter;
  const tests = values.map(([field, allowed]) => emitIsOneOf(read(value, field), allowed));
  const walks = targets.map(({ field, constraints }) => {
    const target = new Variable("target");
    return js`
      let ${target} = ${read(value, field)};${child(constraints, target, field)}`;
  });
  return js`if (${joined(tests, js` && `)}) {
      const container = ${containerAt}(parent, key, ${value});${walks}
    }`;
}

export const planCondition: ConditionCode["plan"] = (object, use, planOf) => {
  const condition = use.condition as Condition;
  const targets = condition.targets.map(([field, uses]): Target => {
    const index = object.node.type === "object" ? object.node.keys.indexOf(field) : -1;
    const before = use.inPatch && object.patchFields?.[index];
    return {
      field,
      constraints: planOf(nodeFor(object.children[index]?.node, uses)),
      // What was optional is asked for by the condition's own constraints, if at all.
      inPatch: before?.asBefore?.node.optional ? undefined : before,
    };
  });
  return {
    plans: targets.map(({ constraints }) => constraints),
    applyTargets(run, output, shown) {
      for (const target of targets) applyTarget(run, target, output, shown);
    },
    emit: (emitter) => emitCondition(condition, targets, emitter),
    jsonSchema: () => conditionKeywords(object, condition, targets),
  };
};
