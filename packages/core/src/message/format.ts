import { kindOf } from "../value/kind.js";

// Some runtimes, such as React Native's Hermes, have only a part of Intl, or none.

/** The plural category of a count. Without Intl's rules it is that of English. */
export const pluralOf = (locale: string, count: number): Intl.LDMLPluralRule =>
  globalThis.Intl?.PluralRules ? new Intl.PluralRules(locale).select(count) : count === 1 ? "one" : "other";

function formatList(locale: string, items: string[], join: "and" | "or"): string {
  if (globalThis.Intl?.ListFormat) {
    return new Intl.ListFormat(locale, { type: join === "or" ? "disjunction" : "conjunction" }).format(items);
  }
  if (items.length < 2 || !/^en\b/.test(locale)) return items.join(join === "or" ? " / " : ", ");
  return `${items.slice(0, -1).join(", ")}${items.length > 2 ? "," : ""} ${join} ${items.at(-1)}`;
}

/** Writes a value for a reader of `locale`. A number keeps every digit and gets no separator: it may be a year. */
export function formatValue(locale: string, value: unknown, join: "and" | "or" = "and"): string {
  const kind = kindOf(value);
  if (kind === "array" || kind === "set") {
    const items = [...(value as unknown[])].map((item) => formatValue(locale, item));
    return formatList(locale, items, join);
  }
  if (kind === "number" && !Number.isSafeInteger(value)) {
    return (value as number).toLocaleString(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  }
  if (kind === "date") return (value as Date).toISOString();
  if (kind === "file") return (value as File).name;
  // String() would call, or miss, a `toString` that came with the input.
  return kind === "map" || (kind === "object" && !(value instanceof RegExp)) ? "{…}" : String(value);
}

/** The rejected value, cut to 50 characters and one level, since it may be huge or cyclic. */
export function formatRejected(locale: string, value: unknown): string {
  const kind = kindOf(value);
  const characters = [...(kind === "array" || kind === "set" ? "[…]" : formatValue(locale, value).slice(0, 102))];
  return characters.slice(0, 50).join("") + (characters.length > 50 ? "…" : "");
}
