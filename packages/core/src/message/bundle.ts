import type { Kind } from "../value/kind.js";

/** What a message function can use beside its parameters. It follows the language of the function's bundle. */
export interface MessageContext {
  /** The kind of value that was checked, to tell "characters" from "items". */
  readonly kind: Kind;
  /** Writes a value as `{name}` would. A list is joined with "and", or with "or" on request. */
  readonly format: (value: unknown, join?: "and" | "or") => string;
  /** Picks the form for a count: `plural(1, { one: "item", other: "items" })`. */
  readonly plural: (count: number, forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }) => string;
}

/**
 * A template, or a function of the constraint's attributes and message parameters. A function's result is final
 * text, and must depend on its arguments alone, since it is cached.
 */
// biome-ignore lint/suspicious/noExplicitAny: a key does not tell the type checker which constraint's parameters it gets
export type Message = string | ((parameters: any, context: MessageContext) => string);

export type Messages = Readonly<Record<string, Message>>;

/** Messages by key, in one language. One without a locale serves every language. */
export interface Bundle {
  /** A language tag, such as `de` or `de-CH`. */
  readonly locale?: string | undefined;
  /** By key: `size.message` words `size`, and `size.at.title` words it for one field. */
  readonly messages: Messages;
  /** Internal: limits a bundle to some uses of a constraint, as Java's `@Length` stands for `size` on strings only. */
  readonly "~appliesTo"?:
    | ((use: {
        readonly code: string;
        readonly kind: Kind;
        readonly attributes: Readonly<Record<string, unknown>>;
      }) => boolean)
    | undefined;
}
