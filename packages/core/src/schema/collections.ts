import { invalidDefinition } from "../errors.js";
import { mapTraits, recordTraits } from "../type/dictionaries.js";
import { arrayTraits, setTraits, tupleTraits } from "../type/lists.js";
import { nodeOf } from "./node.js";
import { declare, type Schema } from "./schema.js";
import type { AnySchema, Input, Output, Rules, ServicesOf } from "./types.js";

/** An array. Trailing constraints see the whole array; those for its elements go on `item`. */
export function array<S extends AnySchema, A, B, C, D, E, F, G>(
  item: S,
  ...constraints: Rules<NoInfer<Output<S>[]>, never, A, B, C, D, E, F, G>
): Schema<Output<S>[], Input<S>[], NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  return declare(arrayTraits, constraints, { children: [nodeOf(item, "An array's item")] });
}

/** A `Set`. A violation's path holds the element's position. */
export function set<S extends AnySchema, A, B, C, D, E, F, G>(
  item: S,
  ...constraints: Rules<NoInfer<Set<Output<S>>>, never, A, B, C, D, E, F, G>
): Schema<Set<Output<S>>, Set<Input<S>>, NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  return declare(setTraits, constraints, { children: [nodeOf(item, "A set's item")] });
}

type Outputs<T extends readonly AnySchema[]> = { -readonly [I in keyof T]: Output<T[I]> };
type Inputs<T extends readonly AnySchema[]> = { -readonly [I in keyof T]: Input<T[I]> };

/** An array of exactly these items. */
export function tuple<const T extends readonly AnySchema[], A, B, C, D, E, F, G>(
  items: T,
  ...constraints: Rules<NoInfer<Outputs<T>>, never, A, B, C, D, E, F, G>
): Schema<Outputs<T>, Inputs<T>, NoInfer<ServicesOf<T[number]> & A & B & C & D & E & F & G>> {
  return declare(tupleTraits(items.length), constraints, {
    children: items.map((item) => nodeOf(item, "A tuple's item")),
  });
}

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
  if (keys.kind !== "string") invalidDefinition("A record's key must be string() or an enum of strings");
  return declare(recordTraits, constraints, { children: [keys, nodeOf(value, "A record's value")] });
}

/** A `Map`. A violation's path holds the entry's key if that is a string or a number, else its position. */
export function map<K extends AnySchema, V extends AnySchema, A, B, C, D, E, F, G>(
  key: K,
  value: V,
  ...constraints: Rules<NoInfer<Map<Output<K>, Output<V>>>, never, A, B, C, D, E, F, G>
): Schema<Map<Output<K>, Output<V>>, Map<Input<K>, Input<V>>, NoInfer<ServicesOf<K | V> & A & B & C & D & E & F & G>> {
  return declare(mapTraits, constraints, { children: [nodeOf(key, "A map's key"), nodeOf(value, "A map's value")] });
}
