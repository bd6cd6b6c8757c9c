/** `de_CH` gives `de-ch`, then `de`. A client chooses the text, so its length is capped. */
export function prefixesOf(tag: string): string[] {
  const parts = tag.slice(0, 64).toLowerCase().split(/[-_]/);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

/** The codes that one language goes by. */
const SYNONYMS = [
  ["no", "nb", "nn"],
  ["he", "iw"],
  ["id", "in"],
  ["fil", "tl"],
];

/** Chinese tags mostly name a region in place of the script that is used there. */
const TRADITIONAL = /^zh[-_](?:hant|tw|hk|mo)(?![a-z\d])/i;

export const isTraditionalChinese = (tag: string): boolean => TRADITIONAL.test(tag);

/**
 * The tags whose messages serve a reader of `tag`, the best first. They include the other codes of its language:
 * `nb` gives `nb`, then `no`. For Chinese they include the other names of its script:
 * `zh-HK` gives `zh-hk`, `zh-hant`, `zh-tw` and so on, and only then `zh`.
 */
export function fallbacksOf(tag: string): string[] {
  const prefixes = prefixesOf(tag);
  const language = prefixes.at(-1) as string;
  if (prefixes.length === 1 || language !== "zh") {
    const others = SYNONYMS.find((codes) => codes.includes(language))?.filter((code) => code !== language) ?? [];
    return [language, ...others].flatMap((code) => prefixes.map((prefix) => code + prefix.slice(language.length)));
  }
  const [script, regions] = isTraditionalChinese(tag) ? ["hant", ["tw", "hk", "mo"]] : ["hans", ["cn"]];
  const namesOf = (region: string) => [`zh-${script}-${region}`, `zh-${region}`];
  const subtags = (prefixes[0] as string).split("-");
  const ownRegion = regions.filter((region) => subtags.includes(region)).flatMap(namesOf);
  const specific = prefixes.filter((prefix) => prefix !== "zh" && prefix !== `zh-${script}`);
  return [...new Set([...specific, ...ownRegion, `zh-${script}`, ...regions.flatMap(namesOf), "zh"])];
}

/** One code for all the tags of a language. */
export function languageOf(tag: string): string | undefined {
  const language = prefixesOf(tag).at(-1) as string;
  return SYNONYMS.find((codes) => codes.includes(language))?.[0] ?? language;
}
