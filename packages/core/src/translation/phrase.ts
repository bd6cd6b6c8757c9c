import { formatBytes } from "../files/format-bytes.js";
import type { MessageContext } from "../message/bundle.js";

/** What a language's phrases share. */
export interface Vocabulary {
  /** Counted nouns, by plural category, with `#` for the count. A noun has an entry for each case that it is used in. */
  readonly nouns?: Readonly<Record<string, Parameters<MessageContext["plural"]>[1]>>;
  /** The language's own names for `B`, `kB`, `KiB` and so on. */
  readonly byteUnits?: Readonly<Record<string, string>>;
}

/** What one violation's phrase is filled with. */
interface Filling {
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly context: MessageContext;
  readonly vocabulary: Vocabulary;
  /** Phrases that stand for the items of a list, by item. */
  readonly words: Readonly<Record<string, string>>;
}

const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/g;
const OPTIONAL_PART = /\[([^\]{]*\{(\w+)[^\]]*)\]/g;

/** Whether a phrase uses nothing that a template lacks. */
export const isTemplate = (phrase: string): boolean => !/\[|\{\w+:/.test(phrase);

function write(value: unknown, style: string | undefined, filling: Filling): string {
  const { context, vocabulary, words } = filling;
  if (Array.isArray(value)) {
    const items = value.map((item) => (Object.hasOwn(words, item) ? fill(words[item] as string, filling) : item));
    return context.format(items, style === "or" ? "or" : "and");
  }
  if (style === "upper") return context.format(value).toUpperCase();
  if (style === "bytes")
    return formatBytes(Number(value)).replace(/[a-z]+$/i, (unit) => vocabulary.byteUnits?.[unit] ?? unit);
  const noun = style && vocabulary.nouns?.[style];
  return noun ? context.plural(Number(value), noun).replace("#", context.format(value)) : context.format(value);
}

/**
 * Fills in a translator's phrase. Beside a template's `{name}` it may have:
 *
 * - `{allowed:or}`, a list joined with "or";
 * - `{min:characters}`, a count with one of the language's nouns;
 * - `{max:bytes}`, a file size, and `{type:upper}`, text in capitals;
 * - `[ ({countries:or})]`, a part that is left out if its parameter is.
 */
export function fill(phrase: string, filling: Filling): string {
  return phrase
    .replace(OPTIONAL_PART, (_, part: string, name: string) => (filling.parameters[name] === undefined ? "" : part))
    .replace(PLACEHOLDER, (_, name: string, style?: string) => write(filling.parameters[name], style, filling));
}
