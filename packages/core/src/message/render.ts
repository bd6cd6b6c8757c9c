import { invalidDefinition } from "../errors.js";
import type { Attributes } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { Bundle, Messages } from "./bundle.js";
import type { Catalog } from "./catalog.js";
import { engineMessages } from "./engine-messages.js";
import { formatRejected, formatValue } from "./format.js";

/** What a message is made from. */
export interface Wording {
  readonly template: string;
  readonly attributes: Attributes;
  readonly kind: Kind;
  /** English that the constraint carries. */
  readonly messages: Messages | undefined;
}

const TOKEN = /\\([\\{}])|\{([^{}\\]+)\}/g;

/** Interpolates a template. Unless the text depends on the value, it is left in `catalog.rendered`. */
export function render(catalog: Catalog, wording: Wording, value: unknown, parameters?: Attributes): string {
  const values = { ...wording.attributes, ...parameters };
  const english = [wording.messages ?? {}, engineMessages].map((messages) => ({ locale: "en", messages }));
  const bundles = catalog.layers.flatMap<Bundle>((layer) =>
    layer?.["~appliesTo"]?.(wording) === false ? [] : (layer ?? english),
  );
  let reusable = !parameters;

  const rejected = (locale: string) => {
    reusable = false;
    return formatRejected(locale, value);
  };

  const expand = (template: string, outerLocale: string, trail: readonly string[]): string =>
    template.replace(TOKEN, (token, escaped: string | undefined, name: string) => {
      if (escaped) return escaped;
      if (Object.hasOwn(values, name)) return formatValue(outerLocale, values[name]);
      if (name === "validatedValue") return rejected(outerLocale);
      const bundle = bundles.find(({ messages }) => Object.hasOwn(messages, name));
      const message = bundle?.messages[name];
      if (message === undefined) return token;
      if (trail.includes(name)) invalidDefinition(`Messages form a loop: break ${[...trail, name].join(" -> ")}`);
      const locale = bundle?.locale ?? catalog.locale;
      if (typeof message === "string") return expand(message, locale, [...trail, name]);
      return message(Object.defineProperty({ ...values }, "validatedValue", { get: () => rejected(locale) }), {
        kind: wording.kind,
        format: (item, join) => formatValue(locale, item, join),
        plural: (count, forms) => forms[new Intl.PluralRules(locale).select(count)] ?? forms.other,
      });
    });

  const text = expand(wording.template, catalog.locale, []);
  if (reusable) catalog.rendered.set(wording, text);
  return text;
}
