import { countValues } from "../engine/report.js";
import { invalidDefinition } from "../errors.js";
import { js, Variable } from "../model/code.js";
import { containerAt } from "../model/container.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { type Fields, write } from "../value/property.js";
import { schemaKind } from "./kind.js";
import { objectTypeTest } from "./object-kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

/** What a record and a map have in common: their children are the key and the value. */
export const keyAndValue: Pick<SchemaKind, "childAt" | "describe"> = {
  childAt: ({ children }) => children[1],
  describe: ({ children: [key, value] }, child) => ({
    key: child(key as Node, "key"),
    value: child(value as Node, "value"),
  }),
};

const recordKind = schemaKind({
  type: "record",
  ...objectTypeTest,
  ...keyAndValue,

  walkInside({ children }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    return (input, run, parent, ownKey) => {
      const container = containerAt(parent, ownKey, input);
      const output: Fields = {};
      const keys = Object.keys(input as Fields);
      countValues(run, container, keys.length);
      for (const key of keys) {
        keyPlan.walk(key, run, container, key);
        const value = valuePlan.walk((input as Fields)[key], run, container, key);
        if (value !== undefined) write(output, key, value);
      }
      return output;
    };
  },

  emitInside({ children }, { value, count, child }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    const [output, keys, key] = [new Variable("output"), new Variable("keys"), new Variable("key")];
    const [checkedKey, entry] = [new Variable("checkedKey"), new Variable("entry")];
    return js`
    const ${output} = {}, ${keys} = Object.keys(${value});${count(js`${keys}.length`)}
    for (const ${key} of ${keys}) {
      let ${checkedKey} = ${key};${child(keyPlan, checkedKey, key)}
      let ${entry} = ${value}[${key}];${child(valuePlan, entry, key)}
      if (${entry} !== undefined) ${write}(${output}, ${key}, ${entry});
    }
    ${value} = ${output};`;
  },

  jsonSchema: ([propertyNames, additionalProperties]) => ({ type: "object", propertyNames, additionalProperties }),
});

type Dictionary<K, V> = string extends K ? Record<string, V> : Partial<Record<K & string, V>>;

/** An object whose keys are data. `key` is a string schema or an enum of strings; no key has to be present. */
export function record<K extends AnySchema, V extends AnySchema, A, B, C, D, E, F, G>(
  key: K & (Output<K> extends string ? unknown : never),
  value: V,
  ...constraints: Rules<NoInfer<Dictionary<Output<K>, Output<V>>>, NoInfer<Output<K> & string>, A, B, C, D, E, F, G>
): Schema<
  Dictionary<Output<K>, Output<V>>,
  Dictionary<Input<K>, Input<V>>,
  NoInfer<ServicesOf<K | V> & A & B & C & D & E & F & G>
> {
  const keys = nodeOf(key, "A record's key");
  if (keys.valueKind !== "string") invalidDefinition("A record's key must be string() or an enum of strings");
  return declare(recordKind, constraints, { children: [keys, nodeOf(value, "A record's value")] });
}
