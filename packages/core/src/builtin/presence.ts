import { defineConstraint } from "../constraint/define.js";
import { builtInOnly } from "../message/built-in-only.js";
import { isMissing } from "../value/kind.js";

/**
 * Neither null nor undefined. Use it with a group to require an `.optional()` value in some requests.
 *
 * @example
 * const OnUpdate = group("OnUpdate", { extends: [Default] });
 * const Id = integer(notNull({ groups: [OnUpdate] })).optional();
 * validate(Id, undefined, { groups: [OnUpdate] }).valid; // => false
 */
export const notNull = /* @__PURE__ */ defineConstraint({
  name: "notNull",
  messages: { "notNull.message": "is required" },
  checksNull: true,
  reads: [],
  validatedBy: { any: () => (value) => !isMissing(value) },
  jsonSchema: (_, kind) => kind !== "null" && {},
});

/**
 * Null or undefined. Use it with a group to forbid an `.optional()` value in some requests.
 *
 * @example
 * const OnCreate = group("OnCreate", { extends: [Default] });
 * const Id = integer(isNull({ groups: [OnCreate] })).optional();
 * validate(Id, 7, { groups: [OnCreate] }).valid; // => false
 */
export const isNull = /* @__PURE__ */ defineConstraint({
  name: "isNull",
  messages: { "isNull.message": "must be left out" },
  checksNull: true,
  reads: [],
  validatedBy: { any: () => (value) => isMissing(value) },
  jsonSchema: (_, kind) => kind === "null" && {},
});

/**
 * Present, with at least one character, element or key. It refuses a missing value even if that is `.optional()`.
 *
 * @example validate(array(string(), notEmpty()), []).valid; // => false
 */
export const notEmpty = /* @__PURE__ */ defineConstraint({
  name: "notEmpty",
  messages: { "notEmpty.message": "must not be empty" },
  checksNull: true,
  reads: [],
  validatedBy: {
    string: () => (value) => !isMissing(value) && value.length > 0,
    array: () => (value) => !isMissing(value) && value.length > 0,
    set: () => (value) => !isMissing(value) && value.size > 0,
    map: () => (value) => !isMissing(value) && value.size > 0,
    object: () => (value) => !isMissing(value) && Object.keys(value).length > 0,
  },
  jsonSchema: (_, kind) =>
    kind !== "null" && { [kind === "string" ? "minLength" : kind === "array" ? "minItems" : "minProperties"]: 1 },
});

// Not white space, a control, what Unicode says to draw as nothing (DI), or the empty Braille cell.
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

function isBlank(text: string): boolean {
  // Most text starts with a visible ASCII character, which spares the regex engine.
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && !VISIBLE.test(text);
}

/**
 * Present, with at least one visible character. It refuses a missing value even if that is `.optional()`: for such a
 * field, use `nullOrNotBlank`.
 *
 * @example validate(string(notBlank()), "  ").violations[0]?.message; // => "must not be blank"
 */
export const notBlank = /* @__PURE__ */ defineConstraint({
  name: "notBlank",
  messages: { "notBlank.message": "must not be blank" },
  checksNull: true,
  validatedBy: { string: () => (value) => !isMissing(value) && !isBlank(value) },
  jsonSchema: (_, kind) => kind !== "null" && { pattern: "\\S" },
});

/**
 * Null, undefined, or with at least one visible character: for an optional field that must not be sent blank.
 *
 * @example
 * const Nickname = string(nullOrNotBlank()).optional();
 * [undefined, " "].map((sent) => validate(Nickname, sent).valid); // => [true, false]
 */
export const nullOrNotBlank = /* @__PURE__ */ defineConstraint({
  name: "nullOrNotBlank",
  messages: /* @__PURE__ */ builtInOnly({ "nullOrNotBlank.message": "must not be blank" }),
  validatedBy: { string: () => (value) => !isBlank(value) },
  jsonSchema: () => ({ pattern: "\\S" }),
});
