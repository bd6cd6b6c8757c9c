import { Context } from "../engine/context.js";
import { fits } from "../engine/mismatch.js";
import { markWithoutOutput, stopIfFailingFast } from "../engine/report.js";
import { isThenable, refusePromise, reportFinding } from "../engine/verdict.js";
import { invalidDefinition, validatorThrew } from "../errors.js";
import { allows } from "../metadata/keywords.js";
import { type Code, js, Variable } from "../model/code.js";
import { type Parent, pathOf } from "../model/container.js";
import type { Emitter } from "../model/emitter.js";
import type { Plan, SchemaKind } from "../model/node.js";
import { allChecks, reachable } from "../model/plan.js";
import { engineRule } from "../model/rule.js";
import type { Walker } from "../model/run.js";
import { takesContext } from "../model/validator-choice.js";
import { emptyTextAmong } from "../plan/prepare.js";
import type { Key } from "../result/path.js";
import { copy } from "../value/property.js";
import { schemaKind } from "./kind.js";

/** What happens to the source's output, in both walkers. */
interface NextStep {
  readonly walk: (plan: Plan) => Walker;
  readonly emit: (plan: Plan, emitter: Emitter<Plan>) => Code;
}

const sourceOf = ({ children }: Plan) => children[0] as Plan;

/** A schema that walks its source and, if that has no error, takes a further step with the output. */
const kindWithSource = (next: NextStep): SchemaKind =>
  schemaKind({
    type: "pipe",
    valueKind: undefined,
    hasSource: true,
    transforms: true,
    emptyText: (node) => emptyTextAmong(node, node.children.slice(0, 1)),
    emitHasType: (value) => js`${value} != null`,
    mightTake: (plan, value) => fits(sourceOf(plan), value),

    walkInside(plan) {
      const takeNextStep = next.walk(plan);
      return (given, run, parent, key) => {
        const errorsBefore = run.errors;
        const value = sourceOf(plan).walk(given, run, parent, key);
        if (run.errors === errorsBefore) return takeNextStep(value, run, parent, key);
        markWithoutOutput(run, parent, key);
        return value;
      };
    },

    emitInside(plan, emitter) {
      const errorsBefore = new Variable("errorsBefore");
      return js`
    const ${errorsBefore} = run.errors;${emitter.member(sourceOf(plan))}
    if (run.errors === ${errorsBefore}) {${next.emit(plan, emitter)}
    } else ${markWithoutOutput}(run, parent, key);`;
    },

    verify(plan) {
      if (sourceOf(plan).awaitsOutput) {
        invalidDefinition(
          "transform and pipe cannot wait for an async fromStandard: transform inside the wrapped schema",
        );
      }
    },
    membersFor: ({ children }) => children,
    jsonSchema: ([source, target = {}], _, side) => (side === "input" ? source : target) ?? {},
    allows({ children: [source, target] }, missing, side) {
      const decisive = side === "input" ? source : target;
      return !decisive || allows(decisive, missing, side);
    },
  });

/** The kind that `.pipe()` makes. Its children are the source and the target. */
export const pipeKind = /* @__PURE__ */ kindWithSource({
  walk:
    ({ children }) =>
    (...args) =>
      children[1]?.walk(...args),
  emit: ({ children }, { member }) => member(children[1] as Plan),
});

const refusedByTransform = engineRule("transform");

const threw = (error: unknown, parent: Parent, key: Key) => validatorThrew("transform", pathOf(parent, key), error);

const returnedPromise = (promise: PromiseLike<unknown>, parent: Parent, key: Key) =>
  refusePromise("transform", pathOf(parent, key), promise, "a transform is sync, so use checkAsync for look-ups");

const defersCheckOfObject = (plan: Plan) =>
  !["string", "number", "bigint", "boolean"].includes(plan.node.valueKind ?? "") &&
  allChecks(plan).some(({ deferred }) => deferred);

/** A check that runs after the walk must see the value from before the transform, which may change its argument. */
const needsCopy = (plan: Plan) => sourceOf(plan).defers && reachable(sourceOf(plan)).some(defersCheckOfObject);

/** The kind that `.transform()` makes. Its one child is the source. */
export function transformKind(transform: (value: unknown, context?: unknown) => unknown): SchemaKind {
  const hasContext = takesContext(transform);

  function walk(plan: Plan): Walker {
    const isCopied = needsCopy(plan);
    return (value, run, parent, key) => {
      const context = hasContext ? new Context(run, parent, key) : undefined;
      const argument = isCopied ? copy(value) : value;
      let output: unknown;
      try {
        output = transform(argument, context);
      } catch (error) {
        threw(error, parent, key);
      }
      if (isThenable(output)) returnedPromise(output, parent, key);
      if (!context?.notes?.added.length) return output;
      markWithoutOutput(run, parent, key);
      reportFinding(run, [refusedByTransform, { ...context.notes, withoutDefault: true }], pathOf(parent, key), value);
      stopIfFailingFast(run);
      return value;
    };
  }

  function emit(plan: Plan, { value }: Emitter<Plan>): Code {
    if (hasContext || needsCopy(plan)) {
      return js`
    ${value} = ${walk(plan)}(${value}, run, parent, key);`;
    }
    return js`
    try {
      ${value} = ${transform}(${value});
    } catch (error) {
      ${threw}(error, parent, key);
    }
    if (typeof ${value}?.then === "function") ${returnedPromise}(${value}, parent, key);`;
  }

  return kindWithSource({ walk, emit });
}
