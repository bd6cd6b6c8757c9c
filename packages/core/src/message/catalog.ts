import { invalidDefinition } from "../errors.js";
import type { Bundle } from "./bundle.js";
import { fallbacksOf } from "./fallbacks.js";

/** Where one language's messages are looked up. */
export interface Catalog {
  readonly locale: string;
  /** In order of precedence. `undefined` marks the place of the English that a constraint carries. */
  readonly layers: readonly (Bundle | undefined)[];
  /** Messages that do not depend on the value, by rule. */
  readonly rendered: WeakMap<object, string>;
  /** The codes that have a message for some field, under a key such as `size.at.name`. */
  readonly codesWordedByField?: ReadonlySet<string>;
}

export interface Catalogs {
  readonly locale: string;
  readonly locales: readonly string[];
  readonly standard: Catalog;
  readonly select: (locale: string) => Catalog;
}

const english: Catalog = { locale: "en", layers: [undefined], rendered: new WeakMap() };

/** What `createCatalogs` would make of no bundles. */
export const englishOnly: Catalogs = { locale: "en", locales: ["en"], standard: english, select: () => english };

function canonical(tag: string): string {
  try {
    const hyphenated = tag.replaceAll("_", "-");
    return globalThis.Intl?.getCanonicalLocales?.(hyphenated)[0] ?? hyphenated;
  } catch {
    return invalidDefinition(`${tag} is not a locale: use a tag such as de or de-CH`);
  }
}

/** One catalog per language of the bundles, made up front, so that what clients ask for cannot grow a cache. */
export function createCatalogs(given: readonly Bundle[], preferred?: string): Catalogs {
  const locale = preferred === undefined ? "en" : canonical(preferred);
  const bundles = given.map((bundle) => ({
    locale: bundle?.locale && canonical(bundle.locale),
    messages: { ...(bundle?.messages ?? invalidDefinition("A bundle is { locale, messages }")) },
    "~appliesTo": bundle["~appliesTo"],
  }));
  const locales = [...new Set([locale, ...bundles.flatMap((bundle) => bundle.locale || []), "en"])];
  bundles.reverse();
  const chain = (tag: string) =>
    fallbacksOf(tag).flatMap((one) => bundles.filter((bundle) => bundle.locale?.toLowerCase() === one));
  const keys = bundles.flatMap(({ messages }) => Object.keys(messages));
  const codesWordedByField = new Set(keys.flatMap((key) => /^(.*?)\.at\./.exec(key)?.[1] ?? []));
  const catalog = (tag: string): Catalog => ({
    codesWordedByField,
    locale: tag || locale,
    layers: [
      ...chain(tag),
      ...bundles.filter((bundle) => !bundle.locale),
      ...(fallbacksOf(tag).includes("en") ? [undefined] : []),
      ...chain(locale),
      ...chain("en"),
      undefined,
    ],
    rendered: new WeakMap(),
  });
  const known = new Map(locales.map((tag) => [tag.toLowerCase(), catalog(tag)]));
  const other = catalog("");
  const select = (tag: string) =>
    known.get(tag) ?? known.get(fallbacksOf(tag).find((one) => known.has(one)) ?? "") ?? other;
  return { locale, locales, standard: select(locale), select };
}
