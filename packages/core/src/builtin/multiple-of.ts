import { defineConstraint } from "../constraint/define.js";
import { bigint } from "../schema/bigint.js";
import { number } from "../schema/number.js";
import { string } from "../schema/string.js";
import {
  aboutNumber,
  checkDecimal,
  type Decimal,
  type DecimalLike,
  decimalKeyword,
  decimalOf,
  forDecimals,
  parseDecimal,
} from "./decimal.js";
import { either } from "./either.js";

const CHUNK = 300;

/** Long division, so that the time is linear in the digits. */
function remainder(digits: string, divisor: bigint): bigint {
  let rest = 0n;
  for (let at = 0; at < digits.length; at += CHUNK) rest = BigInt(rest + digits.slice(at, at + CHUNK)) % divisor;
  return rest;
}

/** The power of ten of the last digit. */
const lastPlace = ({ digits, point }: Decimal) => point - digits.length;

function dividedBy({ value: given }: { value: DecimalLike }) {
  const step = decimalOf(given);
  const divisor = BigInt(step.digits);
  const whole = lastPlace(step) >= 0 && Number.isSafeInteger(Number(given)) ? Number(given) : 0;
  // Zeros bring only the factors 2 and 5, and the divisor has fewer than four of either for each of its digits.
  const usefulZeros = 4 * step.digits.length;
  return (value: DecimalLike) => {
    if (whole > 0 && Number.isSafeInteger(value)) return (value as number) % whole === 0;
    const decimal = parseDecimal(value);
    if (!decimal) return undefined;
    if (decimal.sign === 0) return true;
    const zeros = lastPlace(decimal) - lastPlace(step);
    return zeros >= 0 && remainder(decimal.digits + "0".repeat(Math.min(zeros, usefulZeros)), divisor) === 0n;
  };
}

/**
 * A number, bigint or numeric string that is a whole multiple of `value`, without rounding errors.
 *
 * @throws DefinitionError unless `value` is a number greater than 0
 * @example validate(number(multipleOf(0.01)), 19.99).valid; // => true
 */
export const multipleOf = defineConstraint({
  name: "multipleOf",
  messages: { "multipleOf.message": aboutNumber(({ value }, { format }) => `must be a multiple of ${format(value)}`) },
  attributes: { value: either([number(), string(), bigint()]) },
  checkAttributes: ({ value }) =>
    checkDecimal({ value }) ?? (decimalOf(value).sign > 0 ? undefined : "give it a value greater than 0"),
  validatedBy: forDecimals(dividedBy),
  jsonSchema: ({ value }, kind) => (kind === "number" ? decimalKeyword("multipleOf", value) : undefined),
});
