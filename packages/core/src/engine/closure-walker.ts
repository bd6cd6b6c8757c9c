import type { Check } from "../model/check.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Walker } from "../model/run.js";
import { applyCheck, applyChecks, applyChecksOnceAnswered } from "./apply.js";
import { handleMismatch, isLeftToMembers } from "./mismatch.js";
import { mayLoseRequiredValue, requiringOutput, withDefaultOutput } from "./required-output.js";

/** A walker made of closures. It serves every plan, and it alone knows what follows from a failure. */
export function closureWalker(plan: Plan): Walker {
  const { hasType, walkInside } = plan.node;
  const isPrepared = plan.preparations.length > 0;
  const checks = plan.checksOfItsKind;
  if (checks && !walkInside) {
    return (given, run, parent, key) => {
      const value = isPrepared ? prepare(plan, given) : given;
      if (!hasType(value)) handleMismatch(run, plan, value, parent, key);
      else for (let at = 0; at < checks.length; at++) applyCheck(run, checks[at] as Check, value, parent, key);
      return value;
    };
  }
  const mayLoseValue = mayLoseRequiredValue(plan);
  const inside: Walker = walkInside?.(plan) ?? ((value) => value);
  const insideIfSent = mayLoseValue && plan.node.default ? withDefaultOutput(plan, inside) : inside;
  const checkOutput = plan.awaitsOutput ? applyChecksOnceAnswered : applyChecks;
  const walk: Walker = (given, run, parent, key) => {
    const value = isPrepared ? prepare(plan, given) : given;
    if (!hasType(value) && !isLeftToMembers(plan, value)) {
      handleMismatch(run, plan, value, parent, key);
      return value;
    }
    const mistypedBefore = run.mistypedCount;
    const output = (given === undefined ? inside : insideIfSent)(value, run, parent, key);
    checkOutput(run, plan, output, parent, key, mistypedBefore);
    return output;
  };
  return mayLoseValue && plan.node.required ? requiringOutput(walk) : walk;
}
