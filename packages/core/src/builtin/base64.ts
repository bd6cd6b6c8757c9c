import { defineConstraint } from "../constraint/define.js";

const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;

/**
 * Base64 as in RFC 4648, section 4: padded, on one line, with `+` and `/`.
 *
 * @example validate(string(base64()), "aGk=").valid; // => true
 */
export const base64 = defineConstraint({
  name: "base64",
  messages: { "base64.message": "must be valid Base64" },
  validatedBy: { string: () => (value) => value.length % 4 === 0 && BASE64.test(value) },
  jsonSchema: () => ({ pattern: "^(?:[A-Za-z0-9+/]{4})*[A-Za-z0-9+/]{2}(?:[A-Za-z0-9+/]{2}|[A-Za-z0-9+/]=|==)$" }),
});
