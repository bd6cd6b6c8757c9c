import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { bigint } from "../schema/bigint.js";
import { boolean } from "../schema/boolean.js";
import { number } from "../schema/number.js";
import { string } from "../schema/string.js";
import { either } from "./either.js";

function among({ value: values }: { value: readonly unknown[] }) {
  const allowed = new Set(values);
  return (value: unknown) => allowed.has(value);
}

/**
 * One of the listed values. Unlike `enumOf`, it can have groups and a message, and leaves the type as it is.
 *
 * @throws DefinitionError if the list is empty
 * @example validate(string(oneOf(["S", "M"])), "L").violations[0]?.message; // => "must be S or M"
 */
export const oneOf = defineConstraint({
  name: "oneOf",
  messages: { "oneOf.message": ({ value }, { format }) => `must be ${format(value, "or")}` },
  attributes: { value: array(either([string(), number(), bigint(), boolean()])) },
  checkAttributes: ({ value }) => (value.length === 0 ? "list at least one value" : undefined),
  validatedBy: { string: among, number: among, bigint: among, boolean: among },
  jsonSchema: ({ value }, kind) => {
    const allowed = [...new Set(value)].filter((one) => typeof one === kind);
    return allowed.length > 0 && { enum: allowed };
  },
});
