import { fits, required } from "../engine/apply.js";
import { pathOf, placeOf } from "../engine/place.js";
import { markMistyped, reportMistyped } from "../engine/report.js";
import type { Plan } from "../plan/plan.js";
import { tagsOf } from "../schema/node.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { enumRule } from "./enum.js";
import { objectTraits } from "./object.js";
import { traitsOf } from "./traits.js";

export const variantTraits = traitsOf("variant", "object", {
  typeRule: objectTraits.typeRule,
  inside({ node, children }) {
    const tag = node.keys[0] as string;
    const unknownTag = enumRule(tagsOf(node).flat());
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
  },
  jsonSchema: (anyOf) => ({ anyOf }),
});
