import type { Bundle, Message } from "../../message/bundle.js";
import { fallbacksOf } from "../../message/fallbacks.js";
import { type MessageFile, reading } from "../message-file.js";
import { cardMaskFor } from "./rejected-value.js";
import { type Counterpart, counterparts, isStandardKey } from "./standard-keys.js";
import { translateTemplate } from "./template.js";

/** An entry under a standard key, as the message of a built-in. */
interface Override {
  readonly key: string;
  readonly template: string;
  readonly appliesTo: Counterpart["appliesTo"];
}

interface TranslatedFile {
  readonly locale: string | undefined;
  readonly messages: ReadonlyMap<string, Message>;
  readonly overrides: readonly Override[];
}

function translateFile(file: MessageFile, files: readonly MessageFile[], isAllJava: boolean): TranslatedFile {
  const inherited = files.filter(
    ({ locale }) => !locale || fallbacksOf(file.locale ?? "").includes(locale.toLowerCase()),
  );
  const isDefined = (key: string) => inherited.some(({ entries }) => entries.has(key));
  const messages = new Map<string, Message>(file.entries);
  const translated = new Map<string, string>();
  for (const [key, source] of file.entries) {
    if (!isAllJava && !isStandardKey(key)) continue;
    const { template, parts, unsupported } = translateTemplate(key, source, isDefined);
    for (const [name, message] of [[key, template] as const, ...parts]) messages.set(name, message);
    const overridesNothing = isStandardKey(key) && !counterparts.has(key);
    if (unsupported.length === 0) translated.set(key, template);
    else if (isAllJava && !overridesNothing) {
      throw new Error(
        `the message ${key} has ${unsupported[0]}, which is not validatedValue, an attribute of its constraint ` +
          "or a choice on a boolean one. Nothing is evaluated: reword it, or write it as a function in a bundle",
      );
    }
  }
  const overrides = [...counterparts].flatMap(([standardKey, { keys, appliesTo }]) => {
    const template = translated.get(standardKey);
    return template === undefined ? [] : keys.map((key) => ({ key, template, appliesTo }));
  });
  return { locale: file.locale, messages, overrides };
}

/** Whether an override would include itself, as `…Email.message = {email.message}` would, in any language. */
function isCircular({ key, template }: Override, files: readonly TranslatedFile[]): boolean {
  const namesIn = (message: Message | undefined) =>
    typeof message === "string" ? (message.match(/(?<=\{)[^{}\\]+(?=\})/g) ?? []) : [];
  const reached = new Set<string>(namesIn(template));
  for (const name of reached) {
    const named = files.flatMap(({ messages, overrides }) => [
      messages.get(name),
      ...overrides.filter((override) => override.key === name).map((override) => override.template),
    ]);
    for (const next of named.flatMap(namesIn)) reached.add(next);
  }
  return reached.has(key);
}

/**
 * The files as bundles, in which entries under Java's standard keys override the built-ins. Those entries are read in
 * Java's dialect, and with `isAllJava` so are all others.
 */
export function bundlesOf(files: readonly MessageFile[], isAllJava: boolean): Bundle[] {
  const translated = files.map((file) => reading(file.path, () => translateFile(file, files, isAllJava)));
  return translated.flatMap(({ locale, messages, overrides }) => {
    const language = locale ? { locale } : {};
    const usable = overrides.filter((override) => !isCircular(override, translated));
    const general = usable.filter(({ appliesTo }) => !appliesTo).map(({ key, template }) => [key, template] as const);
    // Later ones win: an entry under Proviso's own key, over one for all uses of a built-in, over one for some uses.
    return [
      ...usable.flatMap(({ key, template, appliesTo }) =>
        appliesTo ? [{ ...language, messages: { [key]: template }, "~appliesTo": appliesTo }] : [],
      ),
      { ...language, messages: Object.fromEntries([...general, ...messages]) },
      ...cardMaskFor(messages).map((bundle) => ({ ...language, ...bundle })),
    ];
  });
}
