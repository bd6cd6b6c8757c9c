import { orNameFormat } from "../builtin/unreadable.js";
import { builtInOnly } from "../message/built-in-only.js";
import type { Bundle, Message } from "../message/bundle.js";
import { orShowSpelling } from "../message/miswritten.js";
import { fill, isTemplate, type Vocabulary } from "./phrase.js";
import { formatOf, spellingOf, type Variants, variantOf } from "./variants.js";

type Phrases = string | Readonly<Record<string, string>>;

/** One language's words for the built-in messages. A message that it lacks is shown in English. */
interface Language extends Vocabulary {
  readonly locale: string;
  /** What to say of text that is not the number or date that a schema or a constraint expects. */
  readonly unreadable: Readonly<Record<"number" | "integer" | "date", string>>;
  /** By key: a phrase, or one for each variant of the message. */
  readonly messages: Variants & Readonly<Record<string, Phrases>>;
}

/** The keys that came after version 0.1. Their English is marked with `builtInOnly`. */
const NEWER_KEYS = [
  "duplicateKey.message",
  "isoLocalDateTime.message",
  "isoLocalTime.message",
  "nationalId.message",
  "nullOrNotBlank.message",
  "transform.message",
  "type.instance",
  "type.json",
  "type.safeInteger",
];

function messageOf(key: string, phrases: Phrases, vocabulary: Vocabulary): Exclude<Message, string> {
  if (typeof phrases === "string") {
    return (parameters, context) => fill(phrases, { parameters, context, vocabulary, words: {} });
  }
  // `Variants` has checked that these phrases are those of the key.
  const choose = variantOf[key as keyof Variants];
  return (parameters, context) =>
    fill(phrases[choose(parameters, context)] as string, { parameters, context, vocabulary, words: phrases });
}

/** Makes a bundle of a language's words. The choices between wordings are the same in all, and are made here. */
export function translation(language: Language): Bundle {
  const messages = Object.entries<Phrases>(language.messages).map(([key, phrases]): [string, Message] => {
    if (NEWER_KEYS.includes(key)) return [key, builtInOnly(messageOf(key, phrases, language))];
    const spelling = spellingOf[key];
    if (spelling && typeof phrases === "string") return [key, orShowSpelling(phrases, language.unreadable[spelling])];
    const format = formatOf[key];
    if (!format && typeof phrases === "string" && isTemplate(phrases)) return [key, phrases];
    const message = messageOf(key, phrases, language);
    return [key, format ? orNameFormat(language.unreadable[format])(message) : message];
  });
  return { locale: language.locale, messages: Object.fromEntries(messages) };
}
