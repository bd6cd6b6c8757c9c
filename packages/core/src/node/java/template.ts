import type { Message } from "../../message/bundle.js";
import { parseChoice } from "./choice.js";
import { parseExpression } from "./expression.js";
import { rejectedValueIn } from "./rejected-value.js";
import { counterparts } from "./standard-keys.js";

/** An entry in Proviso's dialect. */
interface Translated {
  readonly template: string;
  /** Message functions that the template names, for what a template cannot say by itself. */
  readonly parts: ReadonlyMap<string, Message>;
  /** The expressions that could not be translated. They stay in the template as written. */
  readonly unsupported: readonly string[];
}

/** An escape, an expression with its closing brace if it has one, a placeholder or choice, or a doubled apostrophe. */
const TOKEN = /\\([\\{}$])|\$\{([^}]*)(\}?)|\{(\d,\s*choice\s*,(?:[^{}]|\{[^{}]*\})*|[^{}\\]+)\}|''/g;

/** One of Spring's numbered arguments, perhaps with MessageFormat's type and style: `2,number,integer`. */
const ARGUMENT = /^(\d)(?:,\s*(number|date|time|choice)\s*(?:,(.*))?)?$/s;

/** Java's defaults for the bounds of a size. */
const ABSENT_BOUNDS: Readonly<Record<string, number>> = { min: 0, max: 2 ** 31 - 1 };

/** Attributes that Java writes otherwise. A user's own constraint may have one of the same name, which then wins. */
const ATTRIBUTES = new Map<string, Message>([
  ["max", ({ min, max }, { format }) => format(max ?? (min === undefined ? "{max}" : ABSENT_BOUNDS.max))],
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
 * @param isDefined whether the files have a message of this key for the entry's readers
 */
export function translateTemplate(key: string, source: string, isDefined: (key: string) => boolean): Translated {
  const counterpart = counterparts.get(key);
  const parts = new Map<string, Message>();
  const unsupported: string[] = [];

  const part = (identity: string, message: Message) => {
    parts.set(keyForPart(identity), message);
    return `{${keyForPart(identity)}}`;
  };

  const attribute = (name: string) => {
    if (name === "validatedValue") {
      const [partKey, message] = rejectedValueIn(key);
      parts.set(partKey, message);
      return `{${partKey}}`;
    }
    const substitutes = counterpart?.substitutes ?? {};
    if (Object.hasOwn(substitutes, name)) return substitutes[name] as string;
    const message = ATTRIBUTES.get(name);
    return message ? part(name, message) : `{${name}}`;
  };

  // Spring hands a message with its arguments to MessageFormat, in which an apostrophe is doubled.
  const apostrophes = (counterpart ? /\{\d[,}]/ : /\{0\}/).test(source) ? "'" : "''";

  const nameOfArgument = (text: string) => {
    const position = Number(ARGUMENT.exec(text)?.[1]);
    return position === 0 ? "label" : counterpart?.attributes?.[position - 1];
  };

  const choiceOn = (name: string, style: string) => {
    const choose = parseChoice(style.replaceAll("''", "'"));
    if (!choose) return undefined;
    return part(`${key} ${name} ${style}`, (parameters, { format }) => {
      const argument = (name: string) => parameters[name] ?? ABSENT_BOUNDS[name];
      return choose(Number(argument(name))).replace(/\{([^{}]*)\}/g, (token, inner: string) => {
        const named = nameOfArgument(inner) ?? counterpart?.attributes?.find((one) => one === inner);
        return named === undefined ? token : format(argument(named));
      });
    });
  };

  const placeholder = (name: string) => {
    if (name === "0") return "{label}";
    if (isDefined(name)) return `{${name}}`;
    // Java falls back on its own message for a standard key, so this falls back on the built-in's.
    const builtInKey = counterparts.get(name)?.keys[0];
    if (builtInKey) return `{${builtInKey}}`;
    const numbered = nameOfArgument(name);
    const [, , type, style = ""] = ARGUMENT.exec(name) ?? [];
    if (numbered && type === "choice") return choiceOn(numbered, style) ?? `{${name}}`;
    return attribute(numbered ?? name);
  };

  const expression = (text: string): string | undefined => {
    const parsed = parseExpression(text);
    if (!parsed) return undefined;
    const { name, choice } = parsed;
    if (name === "validatedValue") return attribute(name);
    if (counterpart && !counterpart.attributes?.includes(name)) return undefined;
    if (!choice) return attribute(name);
    if (counterpart && name !== "inclusive") return undefined;
    // As in Java, a choice on an attribute that the constraint lacks stays as written.
    return part(text, ({ [name]: value }) =>
      typeof value !== "boolean" ? `\${${text}}` : value ? choice.ifTrue : choice.ifFalse,
    );
  };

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
