import type { Plan } from "../plan/plan.js";
import { typeRule } from "../plan/rule.js";
import { tagsOf } from "../schema/node.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { required } from "./apply.js";
import { pathOf, placeOf } from "./place.js";
import { markMistyped, reportMistyped } from "./report.js";
import { fits } from "./union.js";
import type { Walker } from "./walk.js";

export function variantWalker({ node, children }: Plan): Walker {
  const tag = node.keys[0] as string;
  const unknownTag = typeRule({ type: "enum", values: tagsOf(node).flat(), children: [] });
  const tagPlans = children.map((member) => member.children[member.node.keys.indexOf(tag)] as Plan);
  return (value, run, up, key) => {
    const given = read(value as Fields, tag);
    const member = children[tagPlans.findIndex((plan) => fits(plan, given))];
    if (member) return member.walk(value, run, up, key);
    // With no member chosen nothing in the object has been checked, so all of it counts as mistyped.
    markMistyped(run, pathOf(up, key));
    reportMistyped(run, isMissing(given) ? required : unknownTag, pathOf(placeOf(up, key, value), tag), given);
    return value;
  };
}
