import { invalidDefinition } from "../errors.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { derive, type Schema } from "./schema.js";

const split = (item: unknown): unknown[] =>
  typeof item === "string" ? item.split(",").flatMap((piece) => piece.trim() || []) : [item];

function itemsOf(value: unknown): unknown[] | undefined {
  if (typeof value === "string") return split(value);
  return Array.isArray(value) || value instanceof Set ? [...value].flatMap(split) : undefined;
}

/**
 * A list that may be sent as text with commas: `"1,2,3"`, `["1,2", "3"]` or `[1, 2, 3]`. Spaces around an item, and
 * empty items, are left out.
 *
 * @throws DefinitionError unless it is given an array, a set or a tuple
 * @example assertValid(commaList(array(integer().coerce(), size({ max: 5 }))), "1, 2,3"); // => [1, 2, 3]
 */
export function commaList<S extends AnySchema>(
  list: S &
    (NonNullable<Output<S>> extends readonly unknown[] | ReadonlySet<unknown>
      ? unknown
      : "commaList takes an array, a set or a tuple"),
): Schema<Output<S>, Input<S> | string | string[], ServicesOf<S>> {
  const { valueKind, describe } = nodeOf(list, "What commaList holds");
  if (valueKind !== "array" && valueKind !== "set") {
    invalidDefinition("commaList takes an array, a set or a tuple: put a transform after it, and a lazy around it");
  }
  return derive(list, {
    convert(value) {
      const items = itemsOf(value);
      return items && valueKind === "set" ? new Set(items) : (items ?? value);
    },
    describe: (...args) => ({ ...describe?.(...args), encoding: "commaList" }),
  });
}
