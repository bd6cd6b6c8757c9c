import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { invalidDefinition } from "../errors.js";
import type { Bundle } from "../message/bundle.js";
import { isPlainObject } from "../value/property.js";
import { decode } from "./decode.js";
import { bundlesOf } from "./java/bundles.js";
import { type MessageFile, reading } from "./message-file.js";
import { parseJson, parseProperties } from "./parse-messages.js";

const ENDING = /^(?:_(.+))?\.(properties|json)$/i;

function localeOf(suffix: string): string {
  try {
    // Java's older name for Nynorsk is no language tag.
    const [locale = ""] = Intl.getCanonicalLocales(suffix === "no_NO_NY" ? "nn-NO" : suffix.replaceAll("_", "-"));
    // BCP 47 also reserves longer languages, which would let "backup" pass for one.
    if (/^[a-z]{2,3}(?:-|$)/.test(locale)) return locale;
  } catch {
    // Refused below, in words that say what to do.
  }
  throw new Error(`${suffix} is not a locale: end the name in one such as _de or _de_CH, or move the file away`);
}

function readFile(path: string, suffix: string | undefined, extension: string): MessageFile {
  const locale = suffix === undefined ? undefined : localeOf(suffix);
  const parse = extension.toLowerCase() === "json" ? parseJson : parseProperties;
  return { path, locale, entries: new Map(parse(decode(readFileSync(path), locale))) };
}

/**
 * Reads `ValidationMessages.properties`, `ValidationMessages_de_CH.properties` and their `.json` equivalents from a
 * folder, in order of name. It is synchronous, for use at start-up, and throws a `DefinitionError` that names what it
 * could not read.
 *
 * Entries under Jakarta's, javax's and Hibernate's standard keys override the matching built-ins, and are read in Java's
 * dialect. With `{ dialect: "java" }` every entry is.
 *
 * @example
 * import de from "@proviso/core/locales/de";
 * createValidator({ bundles: [de, ...loadBundles(new URL("./messages", import.meta.url))] });
 */
export function loadBundles(
  directory: string | URL,
  baseName = "ValidationMessages",
  options: { readonly dialect?: "java" | undefined } = {},
): Bundle[] {
  if (typeof baseName !== "string" || !isPlainObject(options) || (options.dialect ?? "java") !== "java") {
    invalidDefinition('loadBundles takes a folder, then a base name or undefined, then { dialect: "java" } or nothing');
  }
  const folder = typeof directory === "string" ? directory : reading(directory, () => fileURLToPath(directory));
  const names = reading(folder, () => readdirSync(folder)).sort();
  const files = names.flatMap((name) => {
    const [, suffix, extension] = (name.startsWith(baseName) && ENDING.exec(name.slice(baseName.length))) || [];
    const path = join(folder, name);
    return extension ? reading(path, () => readFile(path, suffix, extension)) : [];
  });
  if (files.length === 0) {
    invalidDefinition(
      `Cannot read messages from ${folder}: it has no file such as ${baseName}.properties or ${baseName}_de.json`,
    );
  }
  return bundlesOf(files, options.dialect === "java");
}
