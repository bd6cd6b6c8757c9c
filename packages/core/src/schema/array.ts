import { countValues } from "../engine/report.js";
import { js, Variable } from "../model/code.js";
import { type Container, containerAt } from "../model/container.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import type { Run } from "../model/run.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { isIndex } from "../result/path.js";
import { isPlainObject } from "../value/property.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

/** Walks each item by the plan at its index or, where there is only one, by that. */
export function walkItems(
  run: Run,
  plans: readonly Plan[],
  container: Container,
  items: readonly unknown[],
): unknown[] {
  const { length } = items;
  countValues(run, container, length);
  const output = new Array(length);
  for (let index = 0; index < length; index++) {
    output[index] = (plans[plans.length > 1 ? index : 0] as Plan).walk(items[index], run, container, index);
  }
  return output;
}

/** A form sends a list of one as that one value. Rows that were left under their indexes are a list, and not one row. */
export function listFromText(value: unknown): unknown[] | Set<unknown> {
  if (Array.isArray(value) || value instanceof Set) return value;
  const entries = isPlainObject(value) ? Object.entries(value) : [];
  const areRows = entries.length > 0 && entries.every(([key]) => /^\d+$/.test(key));
  return areRows ? entries.map(([, row]) => row) : [value];
}

export const arrayKind: SchemaKind = schemaKind({
  type: "array",
  valueKind: "array",
  fromText: listFromText,
  hasType: Array.isArray,

  walkInside:
    ({ children }) =>
    (value, run, parent, key) =>
      walkItems(run, children, containerAt(parent, key, value), value as unknown[]),

  emitInside({ children }, { value, enter, child }) {
    const [output, index, item] = [new Variable("output"), new Variable("index"), new Variable("item")];
    return js`${enter(js`${value}.length`)}
    const ${output} = new Array(${value}.length);
    for (let ${index} = 0; ${index} < ${output}.length; ${index}++) {
      let ${item} = ${value}[${index}];${child(children[0] as Plan, item, index)}
      ${output}[${index}] = ${item};
    }
    ${value} = ${output};`;
  },

  childAt: ({ children }, key) => (isIndex(key) ? children[0] : undefined),
  jsonSchema: ([items]) => ({ type: "array", items }),
  describe: ({ children }, child) => ({ item: child(children[0] as Node, "item") }),
});

/**
 * An array. Trailing constraints see the whole array; those for its elements go on `item`.
 *
 * @example
 * const Tags = array(string(notBlank()), size({ max: 5 }));
 * validate(Tags, ["new", ""]).violations[0]?.path; // => [1]
 */
export function array<S extends AnySchema, A, B, C, D, E, F, G>(
  item: S,
  ...constraints: Rules<NoInfer<Output<S>[]>, never, A, B, C, D, E, F, G>
): Schema<Output<S>[], Input<S>[], NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  return declare(arrayKind, constraints, { children: [nodeOf(item, "An array's item")] });
}
