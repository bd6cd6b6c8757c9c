import { defineConstraint } from "../constraint/define.js";
import { bigint } from "../schema/bigint.js";
import { boolean } from "../schema/boolean.js";
import { number } from "../schema/number.js";
import { string } from "../schema/string.js";
import {
  aboutNumber,
  checkDecimal,
  compareDecimals,
  type DecimalLike,
  decimalKeyword,
  decimalOf,
  forDecimals,
  parseDecimal,
} from "./decimal.js";
import { either } from "./either.js";

const attributes = { value: either([string(), number(), bigint()]), inclusive: boolean().default(true) };

const onSide = (side: 1 | -1) =>
  forDecimals(({ value: given, inclusive }: { value: DecimalLike; inclusive: boolean }) => {
    const bound = decimalOf(given);
    return (value: DecimalLike) => {
      const decimal = parseDecimal(value);
      return decimal && side * compareDecimals(decimal, bound) >= (inclusive ? 0 : 1);
    };
  });

/**
 * A number, bigint or numeric string of at least `value`, compared exactly. `inclusive: false` refuses `value` itself.
 *
 * @throws DefinitionError if `value` is not a decimal number
 * @example validate(string(decimalMin("0.01")), "0.009").valid; // => false
 */
export const decimalMin = /* @__PURE__ */ defineConstraint({
  name: "decimalMin",
  messages: {
    "decimalMin.message": /* @__PURE__ */ aboutNumber(
      ({ value, inclusive }, { format }) => `must be ${inclusive ? "at least" : "greater than"} ${format(value)}`,
    ),
  },
  attributes,
  checkAttributes: checkDecimal,
  validatedBy: onSide(1),
  jsonSchema: ({ value, inclusive }, kind) =>
    kind === "number" ? decimalKeyword(inclusive ? "minimum" : "exclusiveMinimum", value) : undefined,
});

/**
 * A number, bigint or numeric string of at most `value`, compared exactly. `inclusive: false` refuses `value` itself.
 *
 * @throws DefinitionError if `value` is not a decimal number
 * @example validate(string(decimalMax("100", { inclusive: false })), "100.00").valid; // => false
 */
export const decimalMax = /* @__PURE__ */ defineConstraint({
  name: "decimalMax",
  messages: {
    "decimalMax.message": /* @__PURE__ */ aboutNumber(
      ({ value, inclusive }, { format }) => `must be ${inclusive ? "at most" : "less than"} ${format(value)}`,
    ),
  },
  attributes,
  checkAttributes: checkDecimal,
  validatedBy: onSide(-1),
  jsonSchema: ({ value, inclusive }, kind) =>
    kind === "number" ? decimalKeyword(inclusive ? "maximum" : "exclusiveMaximum", value) : undefined,
});
