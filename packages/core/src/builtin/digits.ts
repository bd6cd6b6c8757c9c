import { defineConstraint } from "../constraint/define.js";
import { integer } from "../schema/number.js";
import { aboutNumber, type DecimalLike, forDecimals, parseDecimal } from "./decimal.js";

type Places = Record<"integer" | "fraction", number>;

/**
 * A number, bigint or numeric string with at most `integer` digits before the point and `fraction` after it.
 * Zeros that do not change the value are not counted.
 *
 * @throws DefinitionError if a count is negative, or both are 0
 * @example validate(string(digits({ integer: 6, fraction: 2 })), "19.999").valid; // => false
 */
export const digits = defineConstraint({
  name: "digits",
  messages: {
    "digits.message": aboutNumber(({ integer, fraction }: Places, { plural }) => {
      const count = `at most ${integer} ${plural(integer, { one: "digit", other: "digits" })}`;
      return fraction === 0
        ? `must be a whole number with ${count}`
        : `must be a number with ${count} before the decimal point and ${fraction} after it`;
    }),
  },
  attributes: { integer: integer(), fraction: integer() },
  checkAttributes: ({ integer, fraction }) =>
    integer < 0 || fraction < 0 || integer + fraction === 0
      ? "keep integer and fraction at 0 or more, and one of them above 0"
      : undefined,
  validatedBy: forDecimals(({ integer, fraction }: Places) => (value: DecimalLike) => {
    const decimal = parseDecimal(value);
    return decimal && decimal.point <= integer && decimal.digits.length - decimal.point <= fraction;
  }),
});
