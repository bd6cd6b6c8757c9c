// Constraints judge a value's output, and JSON Schema judges what is sent. This is about where the two differ inside a container.
import type { JsonSchema } from "../model/constraint.js";
import type { Plan } from "../model/node.js";
import { reachable } from "../model/plan.js";

/** Whether keywords that are exact for the output are exact for what is sent too, let more through, or might refuse too much. */
export function fitOf(plan: Plan, keywords: JsonSchema): "exact" | "looser" | "unsafe" {
  const { uniqueItems, minProperties, ...others } = keywords;
  const looksInside = (some: JsonSchema) =>
    /"(?:uniqueItems|m..Properties|properties|required|items|contains)"/.test(JSON.stringify(some));
  if (!looksInside(keywords)) return "exact";
  // To the number of a record's entries only their own values matter, and only if they can be left out.
  const isCounted = plan.node.type === "record" && !uniqueItems;
  const nodes = reachable(plan).map(({ node }) => node);
  const mayLoseValues = nodes.some((node) => node.transforms || node.normalizers[0]);
  if (
    !mayLoseValues &&
    (isCounted || !nodes.some((node) => node.default || node.convert || node.unknownKeys === "strip"))
  )
    return "exact";
  // What is sent twice comes out twice, and no field comes from nothing, unless a function or a default has a say.
  const mayGainValues = nodes.some(
    (node) => node.transforms || (node.default && (minProperties || !("value" in node.default))),
  );
  return looksInside(others) || mayGainValues ? "unsafe" : "looser";
}
