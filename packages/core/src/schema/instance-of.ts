import { invalidDefinition } from "../errors.js";
import { engineRule } from "../model/rule.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { FieldsOf, Rules } from "./types.js";

/**
 * An instance of a class. It is passed on as it is, without a look inside.
 *
 * @example instanceOf(URL, check((url) => url.protocol === "https:"))
 */
export function instanceOf<T, A, B, C, D, E, F, G>(
  Class: (abstract new (...args: never) => T) | { readonly name: string; readonly prototype: T },
  ...constraints: Rules<NoInfer<T>, NoInfer<FieldsOf<T>>, A, B, C, D, E, F, G>
): Schema<T, T, NoInfer<A & B & C & D & E & F & G>> {
  if (typeof Class !== "function" || !Class.prototype) invalidDefinition("instanceOf takes a class");
  const { name } = Class;
  const kind = schemaKind({
    type: "unknown",
    valueKind: undefined,
    hasType: (value) => value instanceof Class,
    typeRule: engineRule("type", "instance", { expected: "instance", name }),
    jsonSchema: () => ({ "x-type": name }),
    describe: () => ({ instanceOf: name }),
  });
  return declare(kind, constraints);
}
