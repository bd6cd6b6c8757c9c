import { fallbacksOf } from "./catalog.js";

/**
 * The best of `locales` for an Accept-Language header, or undefined if the header asks for none of them.
 *
 * @example negotiateLocale("de-CH, en;q=0.8", validator.locales) // "de"
 */
export function negotiateLocale(header: string | null | undefined, locales: readonly string[]): string | undefined {
  if (!header) return undefined;
  const ranges = header.split(",", 32).map((range) => {
    const [tag = "", weight] = range.split(";", 2).map((part) => part.trim().toLowerCase());
    return { tag, quality: weight ? Number(weight.slice(2)) : 1 };
  });
  // The closest range that covers a locale decides whether it is refused: "de;q=0" covers de-CH.
  const offered = locales.filter(
    (locale) => fallbacksOf(locale).flatMap((one) => ranges.filter(({ tag }) => tag === one))[0]?.quality !== 0,
  );
  for (const { tag } of ranges.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality)) {
    const wanted = fallbacksOf(tag);
    const match =
      tag === "*"
        ? offered[0]
        : (wanted.map((one) => offered.find((locale) => locale.toLowerCase() === one)).find(Boolean) ??
          // Another region of the same language reads better than another language.
          offered.find((locale) => fallbacksOf(locale).at(-1) === wanted.at(-1)));
    if (match) return match;
  }
  return undefined;
}
