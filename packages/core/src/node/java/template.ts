import type { Message } from "../../message/bundle.js";
import { parseExpression } from "./expression.js";
import { type Counterpart, counterparts } from "./standard-keys.js";

/** An entry in Proviso's dialect. */
interface Translated {
  readonly template: string;
  /** Message functions that the template names, for what a template cannot say by itself. */
  readonly parts: ReadonlyMap<string, Message>;
  /** The expressions that could not be translated. If there is one, the template is of no use. */
  readonly unsupported: readonly string[];
}

/** An escape, an expression with its closing brace if it has one, a placeholder, or a doubled apostrophe. */
const TOKEN = /\\([\\{}$])|\$\{([^}]*)(\}?)|\{([^{}\\]+)\}|''/g;

const INTEGER_MAX_VALUE = 2 ** 31 - 1;

/** Attributes that Java writes otherwise. A user's own constraint may have one of the same name, which then wins. */
const ATTRIBUTES = new Map<string, Message>([
  ["max", ({ min, max }, { format }) => format(max ?? (min === undefined ? "{max}" : INTEGER_MAX_VALUE))],
  [
    "regexp",
    ({ regexp, value }, { format }) => {
      const expression = regexp ?? value ?? "{regexp}";
      return expression instanceof RegExp ? expression.source : format(expression);
    },
  ],
]);

/** A key that no file has, and that differs between two parts unless they do the same. */
const keyForPart = (source: string) => `~java.${Buffer.from(source).toString("base64url")}`;

/**
 * Rewrites an entry from Java's dialect.
 *
 * @param counterpart what the entry's key overrides, if it is a standard one
 * @param isDefined whether the files have a message of this key for the entry's readers
 */
export function translateTemplate(
  source: string,
  counterpart: Counterpart | undefined,
  isDefined: (key: string) => boolean,
): Translated {
  const parts = new Map<string, Message>();
  const unsupported: string[] = [];

  const part = (identity: string, message: Message) => {
    parts.set(keyForPart(identity), message);
    return `{${keyForPart(identity)}}`;
  };

  const attribute = (name: string) => {
    const substitutes = counterpart?.substitutes ?? {};
    if (Object.hasOwn(substitutes, name)) return substitutes[name] as string;
    const message = ATTRIBUTES.get(name);
    return message ? part(name, message) : `{${name}}`;
  };

  const placeholder = (name: string) => {
    if (name === "0") return "{label}";
    if (isDefined(name)) return `{${name}}`;
    // Java falls back on its own message for a standard key, so this falls back on the built-in's.
    const builtInKey = counterparts.get(name)?.keys[0];
    if (builtInKey) return `{${builtInKey}}`;
    const numbered = /^\d$/.test(name) ? counterpart?.attributes?.[Number(name) - 1] : undefined;
    return attribute(numbered ?? name);
  };

  const expression = (text: string): string | undefined => {
    const parsed = parseExpression(text);
    if (!parsed) return undefined;
    const { name, choice } = parsed;
    if (name === "validatedValue") return "{validatedValue}";
    if (counterpart && !counterpart.attributes?.includes(name)) return undefined;
    if (!choice) return attribute(name);
    if (counterpart && name !== "inclusive") return undefined;
    // As in Java, a choice on an attribute that the constraint lacks stays as written.
    return part(text, ({ [name]: value }) =>
      typeof value !== "boolean" ? `\${${text}}` : value ? choice.ifTrue : choice.ifFalse,
    );
  };

  // Spring hands a message with `{0}` to MessageFormat, in which an apostrophe is doubled.
  const apostrophes = source.includes("{0}") ? "'" : "''";

  const template = source.replace(TOKEN, (token, escaped?: string, text?: string, end?: string, name?: string) => {
    if (escaped !== undefined) return escaped === "$" ? "$" : token;
    if (name !== undefined) return placeholder(name);
    if (text === undefined) return apostrophes;
    const translated = end ? expression(text) : undefined;
    if (translated === undefined) unsupported.push(token);
    return translated ?? token;
  });
  return { template, parts, unsupported };
}
