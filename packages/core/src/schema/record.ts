import { countValues } from "../engine/report.js";
import { invalidDefinition } from "../errors.js";
import { js, Variable } from "../model/code.js";
import type { JsonSchema } from "../model/constraint.js";
import { type Container, containerAt } from "../model/container.js";
import { inputOf, inputPlanOf } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import type { Run } from "../model/run.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { type Fields, write } from "../value/property.js";
import { keyAndValue, mayMergeKeys, walkKey } from "./entry-key.js";
import { schemaKind } from "./kind.js";
import { objectTypeTest } from "./object-kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

/** Checks a key, and returns the name that its entry has in the output. */
function nameFor(keyPlan: Plan, key: string, run: Run, container: Container, output: Fields): string {
  const errorsBefore = run.errors;
  const checked = walkKey(keyPlan, key, run, container, key, (name) => Object.hasOwn(output, `${name ?? key}`));
  return run.errors === errorsBefore ? `${checked ?? key}` : key;
}

/** Any text will do as it is, so there is nothing to walk. */
const takesAnyKey = (keyPlan: Plan) =>
  keyPlan.node.type === "string" && keyPlan.uses.length === 0 && !mayMergeKeys(keyPlan);

/** A key is text in JSON, whatever it is read as. */
function namesOf({ node: { type, valueKind, values } }: Plan, schema: JsonSchema | undefined) {
  if (valueKind !== "number") return schema;
  // JavaScript writes very small and very large numbers with an exponent, but no safe integer.
  const exponent = type === "integer" ? "" : "(?:e[+-]?\\d+)?";
  return values ? { enum: values.map(String) } : { type: "string", pattern: `^-?\\d+(?:\\.\\d+)?${exponent}$` };
}

const recordKind = schemaKind({
  type: "record",
  ...objectTypeTest,
  ...keyAndValue,

  walkInside({ children }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    const isKeyWalked = !takesAnyKey(keyPlan);
    return (input, run, parent, ownKey) => {
      const container = containerAt(parent, ownKey, input);
      const output: Fields = {};
      const keys = Object.keys(input as Fields);
      countValues(run, container, keys.length);
      for (const key of keys) {
        const name = isKeyWalked ? nameFor(keyPlan, key, run, container, output) : key;
        const value = valuePlan.walk((input as Fields)[key], run, container, key);
        if (value !== undefined) write(output, name, value);
      }
      return output;
    };
  },

  emitInside({ children }, { value, enter, child }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    const [output, keys, key] = [new Variable("output"), new Variable("keys"), new Variable("key")];
    const [name, entry] = [new Variable("name"), new Variable("entry")];
    const checkedKey = takesAnyKey(keyPlan) ? key : js`${nameFor}(${keyPlan}, ${key}, run, container, ${output})`;
    return js`
    const ${output} = {}, ${keys} = Object.keys(${value});${enter(js`${keys}.length`)}
    for (const ${key} of ${keys}) {
      const ${name} = ${checkedKey};
      let ${entry} = ${value}[${key}];${child(valuePlan, entry, key)}
      if (${entry} !== undefined) ${write}(${output}, ${name}, ${entry});
    }
    ${value} = ${output};`;
  },

  jsonSchema: ([keys, additionalProperties], { children }) => ({
    type: "object",
    propertyNames: namesOf(inputPlanOf(children[0] as Plan), keys),
    additionalProperties,
  }),
});

type Dictionary<K, V> = string extends K
  ? Record<string, V>
  : number extends K
    ? Record<number, V>
    : Partial<Record<K & (string | number), V>>;

/**
 * An object whose keys are data. `key` is a schema of strings, or of numbers, which are read from the text. A violation
 * on a key has `key: true`.
 *
 * @example
 * const Stock = record(string(size({ max: 20 })), integer(min(0)));
 * validate(Stock, { pears: -1 }).violations[0]?.path; // => ["pears"]
 */
export function record<K extends AnySchema, V extends AnySchema, A, B, C, D, E, F, G>(
  key: K & (Output<K> extends string | number ? unknown : never),
  value: V,
  ...constraints: Rules<NoInfer<Dictionary<Output<K>, Output<V>>>, NoInfer<Output<K> & string>, A, B, C, D, E, F, G>
): Schema<
  Dictionary<Output<K>, Output<V>>,
  Dictionary<Input<K>, Input<V>>,
  NoInfer<ServicesOf<K | V> & A & B & C & D & E & F & G>
> {
  const keys = nodeOf(key, "A record's key");
  const { valueKind } = keys.hasSource ? inputOf(keys) : keys;
  if (valueKind !== "string" && valueKind !== "number") {
    invalidDefinition("A record's key must be string(), integer(), number() or an enum of strings or of numbers");
  }
  const children = [valueKind === "number" ? { ...keys, coerce: true } : keys, nodeOf(value, "A record's value")];
  return declare(recordKind, constraints, { children });
}
