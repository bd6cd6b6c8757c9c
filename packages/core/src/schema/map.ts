import { countValues } from "../engine/report.js";
import { containerAt } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { keyAndValue, walkKey } from "./entry-key.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

const mapKind = schemaKind({
  type: "map",
  valueKind: "map",
  ...keyAndValue,

  walkInside({ children }) {
    const [keyPlan, valuePlan] = children as [Plan, Plan];
    return (given, run, parent, ownKey) => {
      const input = given as Map<unknown, unknown>;
      const container = containerAt(parent, ownKey, input);
      countValues(run, container, input.size);
      const output = new Map<unknown, unknown>();
      const isTaken = (key: unknown) => output.has(key);
      let index = 0;
      for (const [key, value] of input) {
        const step = typeof key === "string" || typeof key === "number" ? key : index;
        output.set(walkKey(keyPlan, key, run, container, step, isTaken), valuePlan.walk(value, run, container, step));
        index++;
      }
      return output;
    };
  },
});

/**
 * A `Map`. A violation's path holds the entry's key if that is a string or a number, else its position. For a JSON
 * object, use `record`.
 *
 * @example validate(map(string(), integer(min(0))), new Map([["pears", -1]])).violations[0]?.path; // => ["pears"]
 */
export function map<K extends AnySchema, V extends AnySchema, A, B, C, D, E, F, G>(
  key: K,
  value: V,
  ...constraints: Rules<NoInfer<Map<Output<K>, Output<V>>>, never, A, B, C, D, E, F, G>
): Schema<Map<Output<K>, Output<V>>, Map<Input<K>, Input<V>>, NoInfer<ServicesOf<K | V> & A & B & C & D & E & F & G>> {
  return declare(mapKind, constraints, { children: [nodeOf(key, "A map's key"), nodeOf(value, "A map's value")] });
}
