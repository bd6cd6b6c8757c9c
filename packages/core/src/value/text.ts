// Each of these gives back what it cannot read.

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
// BigInt() takes more than linear time.
const WHOLE = /^\s*[+-]?\d{1,1000}\s*$/;

const BOOLEANS = new Map(["true", "false", "1", "0", "on", "off", "yes", "no"].map((word, at) => [word, at % 2 === 0]));

export function numberFromText(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const number = Number(value);
  // What else `Number` reads (blank text, 0x10, Infinity) never starts with a digit from 1 to 9.
  const first = value.charCodeAt(0);
  return !Number.isNaN(number) && ((first > 48 && first <= 57) || DECIMAL.test(value)) ? number : value;
}

export const bigintFromText = (value: unknown): unknown =>
  typeof value === "string" && WHOLE.test(value) ? BigInt(value) : value;

export function booleanFromText(value: unknown): unknown {
  if (typeof value === "string") return BOOLEANS.get(value) ?? BOOLEANS.get(value.trim().toLowerCase()) ?? value;
  // A hidden field says false for a checkbox that is not ticked, and is sent beside one that is.
  const both =
    Array.isArray(value) && value.length === 2
      ? value.filter((one) => typeof one === "string").map(booleanFromText)
      : [];
  return (both.includes(true) && both.includes(false)) || value;
}
