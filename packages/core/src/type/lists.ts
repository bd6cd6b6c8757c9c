import { type Place, placeOf } from "../engine/place.js";
import { spend } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import { js } from "../engine/source.js";
import type { Walker } from "../engine/walk.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import { type Traits, traitsOf } from "./traits.js";

function walkItems(run: Run, { node, children }: Plan, place: Place, items: readonly unknown[]): unknown[] {
  const { length } = items;
  spend(run, place, length);
  const output = new Array(length);
  for (let index = 0; index < length; index++) {
    output[index] = (children[node.type === "tuple" ? index : 0] as Plan).walk(items[index], run, place, index);
  }
  return output;
}

const inside =
  (plan: Plan): Walker =>
  (value, run, up, key) =>
    walkItems(run, plan, placeOf(up, key, value), value as unknown[]);

/** A form sends a list of one as that one value. */
const fromText = (value: unknown) => (Array.isArray(value) || value instanceof Set ? value : [value]);

export const arrayTraits = /* @__PURE__ */ traitsOf("array", "array", {
  test: (value) => Array.isArray(value),
  fromText,
  inside,
  emitTest: (x) => js`Array.isArray(${x})`,
  emitInside({ children }, x, output, { unit, charge, child }) {
    const [index, item] = [unit.name(), unit.name()];
    return js`${charge(js`${x}.length`)}const ${output}=new Array(${x}.length);
for(let ${index}=0;${index}<${output}.length;${index}++){
let ${item}=${x}[${index}];${child(children[0] as Plan, item, index)}${output}[${index}]=${item}}`;
  },
  jsonSchema: ([items]) => ({ type: "array", items }),
});

export const tupleTraits = (length: number): Traits =>
  traitsOf("tuple", "array", {
    test: (value) => Array.isArray(value) && value.length === length,
    typeRule: engineRule("type", "tuple", { expected: "tuple", length }),
    fromText,
    inside,
    jsonSchema: (prefixItems) => ({
      type: "array",
      ...(length > 0 && { prefixItems }),
      minItems: length,
      maxItems: length,
    }),
  });

export const setTraits = /* @__PURE__ */ traitsOf("set", "set", {
  fromText: (value) => (value instanceof Set ? value : new Set(fromText(value))),
  inside: (plan) => (value, run, up, key) =>
    new Set(walkItems(run, plan, placeOf(up, key, value), [...(value as Set<unknown>)])),
});
