import { type Place, pathOf, placeOf } from "../engine/place.js";
import { refuse, spend } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import { js } from "../engine/source.js";
import { allows } from "../metadata/json-schema.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import { kindOf } from "../value/kind.js";
import { type Fields, read, write } from "../value/property.js";
import { traitsOf } from "./traits.js";

const unknownKey = engineRule("unknownKey");

/** Rejects or keeps the keys that an object's shape lacks. */
function handleUnknownKeys(run: Run, { node }: Plan, place: Place, output: Fields): void {
  const input = place.value as Fields;
  const keys = Object.keys(input).filter((key) => !node.keys.includes(key));
  spend(run, place, keys.length);
  for (const key of keys) {
    if (node.unknownKeys === "keep") write(output, key, input[key]);
    else refuse(run, unknownKey, pathOf(place, key), input[key]);
  }
}

const hasDefault = ({ node, children }: Plan): boolean =>
  !!node.fallback || (node.type === "union" && !node.optional && children.some(hasDefault));

export const objectTraits = traitsOf("object", "object", {
  inside(plan) {
    const { keys, unknownKeys } = plan.node;
    // A plain assignment will not do for a field called `__proto__`, `toString` or the like.
    const hasInheritedName = keys.some((key) => key in Object.prototype);
    return (input, run, up, at) => {
      const place = placeOf(up, at, input);
      const output: Fields = {};
      spend(run, place, keys.length);
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as string;
        const value = (plan.children[index] as Plan).walk(read(input as Fields, key), run, place, key);
        if (value === undefined) plan.patch?.absent(run, place, index);
        else if (hasInheritedName) write(output, key, value);
        else output[key] = value;
      }
      if (unknownKeys !== "strip") handleUnknownKeys(run, plan, place, output);
      return output;
    };
  },

  emitTest: (x, unit) => js`${x}!=null&&(${x}.constructor===Object||${unit.refer(kindOf)}(${x})==="object")`,

  emitInside(plan, x, output, { unit, charge, child, place }) {
    const { keys, unknownKeys } = plan.node;
    const fields = plan.children.map((field, index) => ({ field, key: keys[index] as string, name: unit.name() }));
    // Fields up to the first optional one go in a literal, which V8 allocates in one step.
    const optional = fields.findIndex(
      ({ field: { node } }) => node.optional || !node.kind || (node.fallback?.value === undefined && node.fallback),
    );
    const literal = fields.slice(0, optional < 0 ? undefined : optional);
    const walks = fields.map(
      ({ field, key, name }) =>
        js`let ${name}=${key} in ${unit.refer(Object.prototype)}?${unit.refer(read)}(${x},${key}):${x}[${key}];${child(field, name, key)}`,
    );
    const entries = literal.map(({ key, name }) => (key === "__proto__" ? js`[${key}]:${name},` : js`${key}:${name},`));
    const stores = fields.slice(literal.length).map(({ key, name }) => {
      const store =
        key in Object.prototype ? js`${unit.refer(write)}(${output},${key},${name})` : js`${output}[${key}]=${name}`;
      return js`if(${name}!==undefined)${store};`;
    });
    // A required field is undefined only if it was reported, and then constraints on the object can still see it.
    const tidy = literal.map(({ key, name }) => js`if(${name}===undefined)delete ${output}[${key}];`);
    const rest =
      unknownKeys === "strip"
        ? []
        : js`${unit.refer(handleUnknownKeys)}(run,${unit.refer(plan)},${place()},${output});`;
    return js`${charge(keys.length)}${walks}const ${output}={${entries}};if(run.mistyped!==0){${tidy}}${stores}${rest}`;
  },

  jsonSchema(children, plan, side) {
    const { keys, unknownKeys } = plan.node;
    const required = keys.filter((_, index) => {
      const field = plan.children[index] as Plan;
      return hasDefault(field) ? side === "output" : !allows(field, "optional");
    });
    return {
      type: "object",
      properties: Object.fromEntries(keys.map((key, index) => [key, children[index]])),
      ...(required.length > 0 && { required }),
      ...((unknownKeys === "reject" || (unknownKeys === "strip" && side === "output")) && {
        additionalProperties: false,
      }),
    };
  },
});
