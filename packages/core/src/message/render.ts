import { invalidDefinition } from "../errors.js";
import type { Path } from "../result/path.js";
import type { Attributes } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import { isMeantFor } from "./built-in-only.js";
import type { Bundle, Messages } from "./bundle.js";
import type { Catalog } from "./catalog.js";
import { engineMessages } from "./engine-messages.js";
import { formatRejected, formatValue, pluralOf } from "./format.js";

/** What a message is made from, whatever the value. */
export interface Wording {
  readonly code: string;
  readonly template: string;
  /** The template was given where the constraint is used, so no message for one field replaces it. */
  readonly isOwnTemplate: boolean;
  readonly attributes: Attributes;
  readonly kind: Kind;
  /** English that the constraint carries. */
  readonly messages: Messages | undefined;
  /** The attributes that name fields, which a message shows as labels, and those fields' titles. */
  readonly fields:
    | { readonly attributes: readonly string[]; readonly titleOf: (field: string) => string | undefined }
    | undefined;
}

/** What one violation adds to its wording. */
interface Subject {
  readonly value: unknown;
  readonly path: Path;
  readonly parameters: Attributes | undefined;
  /** The title of the field at the path. */
  readonly title: () => string | undefined;
}

const TOKEN = /\\([\\{}])|\{([^{}\\]+)\}/g;

/** Interpolates a template. Unless the text depends on the subject, it is left in `catalog.rendered`. */
export function render(catalog: Catalog, wording: Wording, subject: Subject): string {
  const { code, template, fields } = wording;
  const values: Record<string, unknown> = { ...wording.attributes };
  const english = [wording.messages ?? {}, engineMessages].map((messages) => ({ locale: "en", messages }));
  const bundles = catalog.layers.flatMap<Bundle>((layer) =>
    layer?.["~appliesTo"]?.(wording) === false ? [] : (layer ?? english),
  );
  const names = subject.path.filter((key) => typeof key === "string");
  let isReusable = !subject.parameters;

  function rejected(locale: string): string {
    isReusable = false;
    return formatRejected(locale, subject.value);
  }

  function labelOf(field: string, title: string | undefined, trail: readonly string[]): string {
    return lookUp(`label.${field}`, trail) ?? (title === undefined ? field : expand(title, catalog.locale, trail));
  }

  function ownLabel(trail: readonly string[]): string {
    isReusable = false;
    const field = names.at(-1) ?? "";
    return trail.includes("label") ? field : labelOf(field, subject.title(), [...trail, "label"]);
  }

  function lookUp(key: string, trail: readonly string[]): string | undefined {
    const bundle = bundles.find(
      ({ messages }) => Object.hasOwn(messages, key) && isMeantFor(messages[key], wording.messages),
    );
    const message = bundle?.messages[key];
    if (message === undefined) return undefined;
    const onward = [...trail, key];
    if (trail.includes(key)) invalidDefinition(`Messages form a loop: break ${onward.join(" -> ")}`);
    const locale = bundle?.locale ?? catalog.locale;
    if (typeof message === "string") return expand(message, locale, onward);
    const parameters = Object.defineProperties(
      { ...values },
      {
        validatedValue: { get: () => rejected(locale) },
        ...(!("label" in values) && { label: { get: () => ownLabel(onward) } }),
      },
    );
    return message(parameters, {
      kind: wording.kind,
      format: (item, join) => formatValue(locale, item, join),
      plural: (count, forms) => forms[pluralOf(locale, count)] ?? forms.other,
    });
  }

  function expand(text: string, locale: string, trail: readonly string[]): string {
    return text.replace(TOKEN, (token, escaped: string | undefined, name: string) => {
      if (escaped) return escaped;
      if (Object.hasOwn(values, name)) return formatValue(locale, values[name]);
      if (name === "validatedValue") return rejected(locale);
      const list = name.replace(/:or$/, "");
      if (Object.hasOwn(values, list)) return formatValue(locale, values[list], "or");
      return lookUp(name, trail) ?? (name === "label" ? ownLabel(trail) : token);
    });
  }

  function messageForField(): string | undefined {
    if (wording.isOwnTemplate || !catalog.codesWordedByField?.has(code)) return undefined;
    isReusable = false;
    return lookUp(`${code}.at.${names.join(".")}`, []) ?? lookUp(`${code}.at.${names.at(-1) ?? ""}`, []);
  }

  for (const attribute of fields?.attributes ?? []) {
    const named = values[attribute] as string | string[] | undefined;
    const label = (field: string) => labelOf(field, fields?.titleOf(field), []);
    if (named !== undefined) values[attribute] = typeof named === "string" ? label(named) : named.map(label);
  }
  Object.assign(values, subject.parameters);
  const text = messageForField() ?? expand(template, catalog.locale, []);
  if (isReusable) catalog.rendered.set(wording, text);
  return text;
}
