import type { Consequence } from "../model/check.js";
import type { Condition, JsonSchema } from "../model/constraint.js";
import type { Node, Plan } from "../model/node.js";
import { allows } from "./keywords.js";

const objectWith = (properties: (readonly [string, JsonSchema])[], required: string[]): JsonSchema => ({
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
});

/** A `when` on plain values as `if` and `then`. It is undefined where the fields' output may differ from what is sent. */
export function conditionKeywords(
  plan: Plan,
  { values }: Condition,
  consequences: readonly Consequence<Plan>[],
  convert: (constraints: Plan) => JsonSchema,
): JsonSchema | undefined {
  const nodeOf = (field: string) => plan.children[plan.node.keys.indexOf(field)]?.node;
  const isAsSent = (field: string) => {
    const node = nodeOf(field);
    return node && !node.transforms && node.type !== "union" && node.type !== "variant";
  };
  if (plan.node.type !== "object" || !values?.every(([field]) => isAsSent(field))) return undefined;
  const isComputed = (made: Node["default"]) => made && !("value" in made);
  if (values.some(([field]) => isComputed(nodeOf(field)?.default))) return undefined;
  if (!consequences.every(({ field }) => isAsSent(field))) return undefined;

  const inJson = (allowed: readonly unknown[]) => allowed.filter((one) => one !== undefined && typeof one !== "bigint");
  const condition = objectWith(
    values.map(([field, allowed]) => [field, inJson(allowed).length > 0 ? { enum: inJson(allowed) } : { not: {} }]),
    values.flatMap(([field, allowed]) => (allowed.includes(nodeOf(field)?.default?.value) ? [] : field)),
  );
  const demands = objectWith(
    consequences.map(({ field, constraints }) => [field, convert(constraints)]),
    consequences.flatMap(({ field, constraints }) =>
      nodeOf(field)?.default || allows(constraints, "optional") ? [] : field,
    ),
  );
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  return { if: condition, then: demands };
}
