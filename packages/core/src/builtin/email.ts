import { defineConstraint } from "../constraint/define.js";

const LETTER = "\\p{L}\\p{M}\\p{N}";
const ATOM = `[${LETTER}!#$%&'*+/=?^_\`{|}~-]+`;
const LABEL = `[${LETTER}]+(?:-+[${LETTER}]+)*`;
// Some letters and marks are invisible (DI), and no top-level domain is a number or a single character.
const ADDRESS = new RegExp(`^(?!.*\\p{DI})${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+(?!\\d+$|.$)${LABEL}$`, "u");
// Classes of Unicode properties are slow, so the usual address is tried first. It is a subset of the above.
const USUAL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+[.-])*?[a-z\d]+\.[a-z][a-z]+$/;
// RFC 5321, 4.5.3.1: 64 for the local part, 63 for a label of the domain.
const OVERLONG_PART = /^[^@]{65}|@(?:.*\.)?[^.]{64}/;

/**
 * An email address with a dot in its domain. Letters of any script are accepted.
 *
 * @example validate(string(email()), "ada@localhost").valid; // => false
 */
export const email = defineConstraint({
  name: "email",
  messages: { "email.message": "must be a valid email address" },
  validatedBy: {
    string: () => (value) =>
      (value.length < 65 || (value.length < 255 && !OVERLONG_PART.test(value))) &&
      (USUAL.test(value) || ADDRESS.test(value)),
  },
  jsonSchema: () => ({ format: "email" }),
});
