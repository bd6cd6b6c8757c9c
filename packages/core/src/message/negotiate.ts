import { fallbacksOf, isTraditionalChinese, languageOf, prefixesOf } from "./fallbacks.js";

interface Range {
  readonly tag: string;
  readonly quality: number;
}

function rangesOf(header: string): Range[] {
  return header.split(",", 32).map((range) => {
    const [tag = "", weight] = range.split(";", 2).map((part) => part.trim().toLowerCase());
    return { tag, quality: weight ? Number(weight.slice(2)) : 1 };
  });
}

function closestTo(tag: string, offered: readonly string[]): string | undefined {
  const relatives = offered.filter((locale) => languageOf(locale) === languageOf(tag));
  if (relatives.length < 2) return relatives[0];
  return (
    fallbacksOf(tag).flatMap((one) => relatives.filter((locale) => locale.toLowerCase() === one))[0] ??
    // Another region of the same language reads better than another language, above all in the same script.
    relatives.find((locale) => isTraditionalChinese(locale) === isTraditionalChinese(tag)) ??
    relatives[0]
  );
}

/**
 * The best of `locales` for an Accept-Language header, or undefined if the header asks for none of them.
 *
 * @example negotiateLocale("de-CH, en;q=0.8", ["en", "de"]); // => "de"
 */
export function negotiateLocale(header: string | null | undefined, locales: readonly string[]): string | undefined {
  if (!header) return undefined;
  const ranges = rangesOf(header);
  // The closest range that covers a locale decides whether it is refused: "de;q=0" covers de-CH.
  const offered = locales.filter(
    (locale) => prefixesOf(locale).flatMap((one) => ranges.filter(({ tag }) => tag === one))[0]?.quality !== 0,
  );
  const wanted = ranges.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality);
  for (const { tag, quality } of wanted) {
    // "*" does not stand for a language that the header ranks below it.
    const isRankedLower = (locale: string) =>
      wanted.some((range) => range.quality < quality && languageOf(range.tag) === languageOf(locale));
    const match = tag === "*" ? offered.find((locale) => !isRankedLower(locale)) : closestTo(tag, offered);
    if (match) return match;
  }
  return undefined;
}
