import type { Check } from "../model/check.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Walker } from "../model/run.js";
import { applyCheck, applyChecks } from "./apply.js";
import { applyChecksOnceAnswered } from "./deferred/pending.js";
import { handleMismatch, isLeftToMembers } from "./mismatch.js";

/** A walker made of closures. It serves every plan; generated code serves those that JSON can hold faster. */
export function closureWalker(plan: Plan): Walker {
  const { hasType, valueKind, walkInside } = plan.node;
  const isPrepared = plan.preparations.length > 0;
  const checks = valueKind && plan.checks[valueKind];
  if (checks && !walkInside) {
    return (given, run, parent, key) => {
      const value = isPrepared ? prepare(plan, given) : given;
      if (!hasType(value)) handleMismatch(run, plan, value, parent, key);
      else for (let at = 0; at < checks.length; at++) applyCheck(run, checks[at] as Check, value, parent, key);
      return value;
    };
  }
  const inside = walkInside?.(plan);
  const checkOutput = plan.awaitsOutput ? applyChecksOnceAnswered : applyChecks;
  return (given, run, parent, key) => {
    const value = isPrepared ? prepare(plan, given) : given;
    if (!hasType(value) && !isLeftToMembers(plan, value)) {
      handleMismatch(run, plan, value, parent, key);
      return value;
    }
    const mistypedBefore = run.mistypedCount;
    const output = inside ? inside(value, run, parent, key) : value;
    checkOutput(run, plan, output, parent, key, mistypedBefore);
    return output;
  };
}
