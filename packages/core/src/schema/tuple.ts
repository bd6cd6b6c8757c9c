import { joined, js, Variable } from "../model/code.js";
import type { SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { isIndex } from "../result/path.js";
import { arrayKind } from "./array.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

const tupleKind = (length: number): SchemaKind => ({
  ...arrayKind,
  type: "tuple",
  hasType: (value) => Array.isArray(value) && value.length === length,
  emitHasType: (value) => js`(Array.isArray(${value}) && ${value}.length === ${length})`,
  typeRule: engineRule("type", "tuple", { expected: "tuple", length }),

  emitInside({ children }, { value, enter, child }) {
    const items = children.map((plan) => ({ plan, item: new Variable("item") }));
    const walks = items.map(
      ({ plan, item }, index) => js`
    let ${item} = ${value}[${index}];${child(plan, item, index)}`,
    );
    const outputs = items.map(({ item }) => item);
    return js`${enter(length)}${walks}
    ${value} = [${joined(outputs, js`, `)}];`;
  },

  childAt: ({ children }, key) => (isIndex(key) ? children[Number(key)] : undefined),
  jsonSchema: (prefixItems) => ({
    type: "array",
    ...(length > 0 && { prefixItems }),
    minItems: length,
    maxItems: length,
  }),
  describe: ({ children }, child) => ({ items: children.map((item, index) => child(item, "items", index)) }),
});

type Outputs<T extends readonly AnySchema[]> = { -readonly [I in keyof T]: Output<T[I]> };
type Inputs<T extends readonly AnySchema[]> = { -readonly [I in keyof T]: Input<T[I]> };

/**
 * An array of exactly these items. Another length is a `type` violation.
 *
 * @example const Position = tuple([number(range({ min: -90, max: 90 })), number(range({ min: -180, max: 180 }))]);
 */
export function tuple<const T extends readonly AnySchema[], A, B, C, D, E, F, G>(
  items: T,
  ...constraints: Rules<NoInfer<Outputs<T>>, never, A, B, C, D, E, F, G>
): Schema<Outputs<T>, Inputs<T>, NoInfer<ServicesOf<T[number]> & A & B & C & D & E & F & G>> {
  const children = items.map((item) => nodeOf(item, "A tuple's item"));
  return declare(tupleKind(items.length), constraints, { children });
}
