import type { Catalog, Catalogs } from "../message/catalog.js";
import { type Violation, violationOf } from "../result/violation.js";
import { fact } from "../value/fact.js";
import type { Validator } from "./validator.js";

interface Rewording {
  readonly word: (catalog: Catalog) => string;
  /** The messages to use, if they are not to be the adapter's. */
  readonly catalogs: Catalogs | undefined;
}

const rewordings = /* @__PURE__ */ fact<Rewording>("rewording");

/** Marks a violation that was worded without knowing its reader's language. */
export function allowRewording(violation: Violation, word: Rewording["word"], catalogs?: Catalogs): void {
  rewordings.set(violation, { word, catalogs });
}

/** The messages that `localize` would word a violation with, or undefined if it would leave it as it is. */
export function rewordingCatalogs(violation: Violation, validator: Validator | undefined): Catalogs | undefined {
  const rewording = rewordings.get(violation);
  return rewording && (rewording.catalogs ?? validator?.["~catalogs"]);
}

/**
 * Words in a request's language the violations that were made without one: by `violation()`, or by a `constrained`
 * function that was given no `locale`. These come back as copies, and all others as they are.
 */
export function localize(
  violations: readonly Violation[],
  { validator, locale }: { readonly validator?: Validator | undefined; readonly locale?: string | null | undefined },
): Violation[] {
  return violations.map((violation) => {
    const word = rewordings.get(violation)?.word;
    const catalogs = rewordingCatalogs(violation, validator);
    if (!word || !catalogs) return violation;
    const message = word(typeof locale === "string" ? catalogs.select(locale) : catalogs.standard);
    return Object.assign(violationOf(violation, violation.path, message, violation.value), violation, { message });
  });
}
