import { invalidDefinition, ValidatorError } from "../errors.js";
import type { Constraint, Normalizer } from "../model/constraint.js";
import { constraintOf } from "../model/constraint.js";
import { VERSION } from "../model/version.js";
import { inNormalForm } from "./normal-form.js";

const normalizer = (
  name: string,
  apply: Normalizer["apply"],
  readsEmptyAs?: Normalizer["readsEmptyAs"],
): Constraint<string> => constraintOf({ version: VERSION, name, apply, readsEmptyAs });

/**
 * Removes white space from both ends. Like every normaliser it stands among a string's constraints, and runs before them.
 *
 * @example assertValid(string(trim(), email()), " ada@example.com "); // => "ada@example.com"
 */
export const trim = (): Constraint<string> => normalizer("trim", (text) => text.trim());

/**
 * Makes the text lower case, in the same way for every language.
 *
 * @example assertValid(string(toLowerCase(), email()), "Ada@Example.com"); // => "ada@example.com"
 */
export const toLowerCase = (): Constraint<string> => normalizer("toLowerCase", (text) => text.toLowerCase());

/**
 * Makes the text upper case, in the same way for every language.
 *
 * @example assertValid(enumOf(["S", "M"], toUpperCase()), "m"); // => "M"
 */
export const toUpperCase = (): Constraint<string> => normalizer("toUpperCase", (text) => text.toUpperCase());

/**
 * Brings the text to a Unicode normal form, so that what looks the same is the same.
 *
 * @example assertValid(string(normalize()), "e\u0301"); // => "\u00e9"
 */
export function normalize(form: "NFC" | "NFD" | "NFKC" | "NFKD" = "NFC"): Constraint<string> {
  if (!/^NFK?[CD]$/.test(form)) invalidDefinition("normalize takes NFC, NFD, NFKC or NFKD");
  return normalizer("normalize", (text) => inNormalForm(text, form));
}

/**
 * Empty text counts as not sent, so that `.optional()`, a default or `required` applies.
 *
 * @example assertValid(string(trim(), emptyAsAbsent()).default("Untitled"), " "); // => "Untitled"
 */
export const emptyAsAbsent = (): Constraint<string> =>
  normalizer("emptyAsAbsent", (text) => text || undefined, "absent");

/**
 * Empty text is null, so that a form can clear the field, even an optional one or that of a patch.
 *
 * @throws DefinitionError when the schema is first used, unless it is nullable
 * @example assertValid(string(trim(), emptyAsNull(), email()).nullable(), ""); // => null
 */
export const emptyAsNull = (): Constraint<string> => normalizer("emptyAsNull", (text) => text || null, "null");

/**
 * A normaliser of your own. It may be called more than once for a value, so it must depend on the text alone.
 *
 * @example assertValid(string(normalizeWith((text) => text.replaceAll(" ", ""))), "12 34"); // => "1234"
 */
export function normalizeWith(change: (text: string) => string): Constraint<string> {
  if (typeof change !== "function") invalidDefinition("normalizeWith takes a function, (text) => text");
  return normalizer("normalizeWith", (text) => {
    let changed: unknown;
    try {
      changed = change(text);
    } catch (cause) {
      throw new ValidatorError("The function of normalizeWith threw an error", { cause });
    }
    if (typeof changed === "string") return changed;
    if (changed instanceof Promise) changed.catch(() => {});
    throw new ValidatorError("The function of normalizeWith must return a string");
  });
}
