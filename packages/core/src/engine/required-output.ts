import { type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Run, Walker } from "../model/run.js";
import type { Key } from "../result/path.js";
import { whenAnswered } from "./deferred/slot.js";
import { required } from "./mismatch.js";
import { holdsMistyped, refuseType } from "./report.js";

/** Whether its type says that it has an output, while a transform in it may give undefined. */
export const mayLoseRequiredValue = ({ node }: Plan): boolean =>
  !!(node.required || (node.default && node.defaultsOutput)) && !!node.walkInside && !node.valueKind;

/** Whether there is no output, and no violation says why. */
const isLost = (output: unknown, run: Run, parent: Parent, key: Key) =>
  output === undefined && !holdsMistyped(run, pathOf(parent, key));

/** A value that comes out as undefined counts as not sent, and so gets the default. */
export const withDefaultOutput =
  (plan: Plan, inside: Walker): Walker =>
  (value, run, parent, key) =>
    whenAnswered(run, inside(value, run, parent, key), (output) =>
      isLost(output, run, parent, key) ? inside(prepare(plan, undefined), run, parent, key) : output,
    );

export const requiringOutput =
  (walk: Walker): Walker =>
  (value, run, parent, key) =>
    whenAnswered(run, walk(value, run, parent, key), (output) => {
      if (isLost(output, run, parent, key)) refuseType(run, required, pathOf(parent, key), undefined);
      return output;
    });
