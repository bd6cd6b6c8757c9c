import { isAsyncCheck } from "../model/check.js";
import type { Plan } from "../model/node.js";
import { allChecks, defers, reachable } from "../model/plan.js";
import type { Program } from "../model/schema.js";
import { kinds } from "../value/kind.js";

function deferAsyncAndSequenced(plan: Plan): void {
  for (const check of allChecks(plan)) {
    const requests = plan.activeGroups.filter(({ group }) => check.rule.groups?.includes(group));
    // A condition is decided during the walk. It is the constraints under it that wait.
    check.deferred = !check.consequences && (isAsyncCheck(check) || requests.every(({ step }) => step));
  }
}

const isAsyncSchema = ({ node }: Plan) => !!node.isAsync;

function deferAroundAsyncSchemas(plan: Plan): void {
  plan.awaitsOutput = reachable(plan).some(isAsyncSchema);
  if (!plan.awaitsOutput || isAsyncSchema(plan)) return;
  // A list's length is known at once, but an answer can remove an object's field or merge a set's elements.
  const isCounted = plan.node.type !== "object" && plan.node.type !== "set";
  for (const check of kinds.flatMap((kind) => plan.checks[kind] ?? [])) {
    check.deferred ||= !(isCounted && check.reads?.length === 0 && !check.consequences);
  }
}

/** Marks the work that has to wait until after the walk, and says whether there is any. */
export function planDeferral(plans: readonly Plan[]): Pick<Program, "defers" | "async"> {
  const hasAsyncSchema = plans.some(isAsyncSchema);
  plans.forEach(deferAsyncAndSequenced);
  if (hasAsyncSchema) plans.forEach(deferAroundAsyncSchemas);
  if (!plans.some(defers)) return { defers: false, async: undefined };
  for (const plan of plans) plan.tracksGroups = plan.node.conversions.length > 0;
  const async = hasAsyncSchema ? "fromStandard" : plans.flatMap(allChecks).find(isAsyncCheck)?.rule.code;
  return { defers: true, async };
}
