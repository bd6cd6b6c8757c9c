import { allows } from "../../metadata/keywords.js";
import { fitOf } from "../../metadata/reshaping.js";
import { JSON_KINDS, withConstraints } from "../../metadata/with-constraints.js";
import type { Condition, JsonSchema } from "../../model/constraint.js";
import type { SchemaType } from "../../model/description.js";
import type { Node, Plan } from "../../model/node.js";

interface Target {
  readonly field: string;
  readonly constraints: Plan;
}

/** The constraints under a condition, with their field's type, which strict validators want beside the keywords. */
function demandsOf(constraints: Plan): JsonSchema {
  const { valueKind } = constraints.node;
  if (!valueKind || !JSON_KINDS.includes(valueKind)) return withConstraints(constraints, {}, "input");
  const node = { ...constraints.node, type: valueKind as SchemaType };
  return withConstraints({ ...constraints, node }, { type: valueKind }, "input");
}

const objectWith = (properties: (readonly [string, JsonSchema])[], required: string[]): JsonSchema => ({
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
});

/** A `when` on plain values as `if` and `then`. It is undefined where the fields' output may differ from what is sent. */
export function conditionKeywords(
  plan: Plan,
  { values }: Condition,
  targets: readonly Target[],
): JsonSchema | undefined {
  const nodeOf = (field: string) => plan.children[plan.node.keys.indexOf(field)]?.node;
  const isAsSent = (field: string) => {
    const node = nodeOf(field);
    return node && !node.transforms && node.type !== "union" && node.type !== "variant";
  };
  if (plan.node.type !== "object" || !values?.every(([field]) => isAsSent(field))) return undefined;
  const isComputed = (made: Node["default"]) => made && !("value" in made);
  if (values.some(([field]) => isComputed(nodeOf(field)?.default))) return undefined;
  if (!targets.every(({ field }) => isAsSent(field))) return undefined;

  const fitsTarget = ({ field, constraints }: Target) =>
    fitOf(plan.children[plan.node.keys.indexOf(field)] as Plan, demandsOf(constraints)) === "exact";
  if (!targets.every(fitsTarget)) return undefined;

  const inJson = (allowed: readonly unknown[]) => allowed.filter((one) => one !== undefined && typeof one !== "bigint");
  const condition = objectWith(
    values.map(([field, allowed]) => [field, inJson(allowed).length > 0 ? { enum: inJson(allowed) } : { not: {} }]),
    values.flatMap(([field, allowed]) => (allowed.includes(nodeOf(field)?.default?.value) ? [] : field)),
  );
  const demands = objectWith(
    targets.map(({ field, constraints }) => [field, demandsOf(constraints)]),
    targets.flatMap(({ field, constraints }) =>
      nodeOf(field)?.default || allows(constraints, "optional") ? [] : field,
    ),
  );
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  return { if: condition, then: demands };
}
