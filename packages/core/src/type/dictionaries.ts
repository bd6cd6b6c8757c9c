import { placeOf } from "../engine/place.js";
import { spend } from "../engine/report.js";
import type { Plan } from "../plan/plan.js";
import { type Fields, write } from "../value/property.js";
import { objectTraits } from "./object.js";
import { traitsOf } from "./traits.js";

export const recordTraits = /* @__PURE__ */ traitsOf("record", "object", {
  typeRule: objectTraits.typeRule,
  inside({ children }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    return (input, run, up, at) => {
      const place = placeOf(up, at, input);
      const output: Fields = {};
      const keys = Object.keys(input as Fields);
      spend(run, place, keys.length);
      for (const key of keys) {
        keyPlan.walk(key, run, place, key);
        const value = valuePlan.walk((input as Fields)[key], run, place, key);
        if (value !== undefined) write(output, key, value);
      }
      return output;
    };
  },
  jsonSchema: ([propertyNames, additionalProperties]) => ({ type: "object", propertyNames, additionalProperties }),
});

export const mapTraits = /* @__PURE__ */ traitsOf("map", "map", {
  inside({ children }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    return (given, run, up, at) => {
      const input = given as Map<unknown, unknown>;
      const place = placeOf(up, at, input);
      spend(run, place, input.size);
      return new Map(
        Array.from(input, ([key, value], index) => {
          const step = typeof key === "string" || typeof key === "number" ? key : index;
          return [keyPlan.walk(key, run, place, step), valuePlan.walk(value, run, place, step)];
        }),
      );
    };
  },
});
