import type { Consequence } from "../model/check.js";
import type { Condition, ConstraintUse } from "../model/constraint.js";
import { fillsInAbsence } from "../model/lookup.js";
import { type Node, type Plan, verified } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import { isMissing } from "../value/kind.js";

const wrongKind = engineRule("type", "other", { expected: "unknown" });

/** A schema that puts constraints on a field's output, and does nothing else. */
const nodeFor = (field: Node | undefined, uses: readonly ConstraintUse[]): Node =>
  verified({
    type: "unknown",
    valueKind: field?.valueKind,
    hasType: (value) => !isMissing(value),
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

/** Plans what a condition on an object asks of its fields. */
export function planConsequences(
  plan: Plan,
  { targets }: Condition,
  planOf: (node: Node) => Plan,
): Consequence<Plan>[] {
  return targets.map(([field, uses]) => {
    const index = plan.node.type === "object" ? plan.node.keys.indexOf(field) : -1;
    const before = plan.beforePartial?.[index];
    return {
      field,
      constraints: planOf(nodeFor(plan.children[index]?.node, uses)),
      requiredInPatch: !before || before.node.optional || fillsInAbsence(before.node) ? undefined : before,
    };
  });
}
