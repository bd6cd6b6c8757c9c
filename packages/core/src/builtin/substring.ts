import { defineConstraint } from "../constraint/define.js";
import { string } from "../schema/string.js";

const attributes = { value: string() };
const checkAttributes = ({ value }: { value: string }) => (value === "" ? "give it the text to look for" : undefined);
const literally = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/**
 * Starts with `value`, in the same letter case.
 *
 * @example validate(string(startsWith("INV-")), "inv-7").valid; // => false
 */
export const startsWith = /* @__PURE__ */ defineConstraint({
  name: "startsWith",
  messages: { "startsWith.message": 'must start with "{value}"' },
  attributes,
  checkAttributes,
  validatedBy: {
    string:
      ({ value: text }) =>
      (value) =>
        value.startsWith(text),
  },
  jsonSchema: ({ value }) => ({ pattern: `^${literally(value)}` }),
});

/**
 * Ends with `value`, in the same letter case.
 *
 * @example validate(string(endsWith(".csv")), "prices.csv").valid; // => true
 */
export const endsWith = /* @__PURE__ */ defineConstraint({
  name: "endsWith",
  messages: { "endsWith.message": 'must end with "{value}"' },
  attributes,
  checkAttributes,
  validatedBy: {
    string:
      ({ value: text }) =>
      (value) =>
        value.endsWith(text),
  },
  jsonSchema: ({ value }) => ({ pattern: `${literally(value)}$` }),
});

/**
 * Contains `value`, in the same letter case.
 *
 * @example validate(string(contains("/")), "team/project").valid; // => true
 */
export const contains = /* @__PURE__ */ defineConstraint({
  name: "contains",
  messages: { "contains.message": 'must contain "{value}"' },
  attributes,
  checkAttributes,
  validatedBy: {
    string:
      ({ value: text }) =>
      (value) =>
        value.includes(text),
  },
  jsonSchema: ({ value }) => ({ pattern: literally(value) }),
});

/**
 * Does not contain `value` in the same letter case.
 *
 * @example validate(string(notContains(" ")), "two words").valid; // => false
 */
export const notContains = /* @__PURE__ */ defineConstraint({
  name: "notContains",
  messages: { "notContains.message": 'must not contain "{value}"' },
  attributes,
  checkAttributes,
  validatedBy: {
    string:
      ({ value: text }) =>
      (value) =>
        !value.includes(text),
  },
  jsonSchema: ({ value }) => ({ not: { type: "string", pattern: literally(value) } }),
});
