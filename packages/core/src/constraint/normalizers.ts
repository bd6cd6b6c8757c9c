import { invalidDefinition, ValidatorError } from "../errors.js";
import type { Constraint, Normalizer } from "../model/constraint.js";

const normalizer = (name: string, apply: Normalizer["apply"]): Constraint<string> => ({ "~use": { name, apply } });

/**
 * Removes white space from both ends. Like every normaliser it stands among a string's constraints, and runs before them.
 *
 * @example string(trim(), toLowerCase(), email())
 */
export const trim = (): Constraint<string> => normalizer("trim", (text) => text.trim());

/** Makes the text lower case, in the same way for every language. */
export const toLowerCase = (): Constraint<string> => normalizer("toLowerCase", (text) => text.toLowerCase());

/** Makes the text upper case, in the same way for every language. */
export const toUpperCase = (): Constraint<string> => normalizer("toUpperCase", (text) => text.toUpperCase());

/** Brings the text to a Unicode normal form, so that what looks the same is the same. */
export function normalize(form: "NFC" | "NFD" | "NFKC" | "NFKD" = "NFC"): Constraint<string> {
  if (!/^NFK?[CD]$/.test(form)) invalidDefinition("normalize takes NFC, NFD, NFKC or NFKD");
  return normalizer("normalize", (text) => text.normalize(form));
}

/** Empty text counts as not sent, so that `.optional()`, a default or `required` applies. */
export const emptyAsAbsent = (): Constraint<string> => normalizer("emptyAsAbsent", (text) => text || undefined);

/**
 * A normaliser of your own. It may be called more than once for a value, so it must depend on the text alone.
 *
 * @example string(normalizeWith((text) => text.replaceAll(" ", "")), iban())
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
