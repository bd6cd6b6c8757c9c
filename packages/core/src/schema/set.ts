import { containerAt } from "../model/container.js";
import type { Node } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { isIndex } from "../result/path.js";
import { listFromText, walkItems } from "./array.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

const setKind = schemaKind({
  type: "set",
  valueKind: "set",
  fromText: (value) => (value instanceof Set ? value : new Set(listFromText(value))),
  walkInside:
    ({ children }) =>
    (value, run, parent, key) =>
      new Set(walkItems(run, children, containerAt(parent, key, value), [...(value as Set<unknown>)])),
  childAt: ({ children }, key) => (isIndex(key) ? children[0] : undefined),
  describe: ({ children }, child) => ({ item: child(children[0] as Node, "item") }),
});

/**
 * A `Set`. A violation's path holds the element's position. For a JSON list, use `array` with `uniqueElements`.
 *
 * @example validate(set(string(notBlank())), new Set(["new", ""])).violations[0]?.path; // => [1]
 */
export function set<S extends AnySchema, A, B, C, D, E, F, G>(
  item: S,
  ...constraints: Rules<NoInfer<Set<Output<S>>>, never, A, B, C, D, E, F, G>
): Schema<Set<Output<S>>, Set<Input<S>>, NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  return declare(setKind, constraints, { children: [nodeOf(item, "A set's item")] });
}
