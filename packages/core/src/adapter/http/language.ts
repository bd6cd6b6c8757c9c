import type { ValidationError } from "../../errors.js";
import { negotiateLocale } from "../../message/negotiate.js";
import { localize, rewordingCatalogs } from "../../validator/localize.js";
import type { Validator } from "../../validator/validator.js";
import { fact } from "../../value/fact.js";
import { withMessages } from "../localize-error.js";
import { type HttpRequest, headerText } from "./request.js";

type Headers = HttpRequest["headers"];

/** How to word a request's messages. Without a `locale`, Accept-Language chooses. */
interface Wording {
  readonly validator?: Validator | undefined;
  readonly locale?: string | undefined;
}

/** What a request's checks were given. Its headers stand for the request, as every framework's wrapper shares them. */
const wordings = /* @__PURE__ */ fact<Wording>("wording");

export const wordingOf = (headers: Headers): Wording => wordings.get(headers) ?? {};

/** Keeps a check's validator and language for what the handlers after it throw. */
export function rememberWording(headers: Headers, validator: Wording["validator"], locale: Wording["locale"]): void {
  if (!validator && locale === undefined) return;
  const earlier = wordings.get(headers);
  wordings.set(headers, { validator: validator ?? earlier?.validator, locale: locale ?? earlier?.locale });
}

export interface Worded {
  readonly error: ValidationError;
  /** Unknown if a violation came with a message of its own. */
  readonly locale: string | undefined;
  /** Whether Accept-Language had a say. */
  readonly negotiated: boolean;
}

/** Words an error that a handler threw. A `constrained` function may bring a validator with other languages. */
export function wordThrown(error: ValidationError, headers: Headers, { validator, locale }: Wording): Worded {
  const accepted = headerText(headers, "accept-language");
  const languages = new Set<string | undefined>();
  const violations = error.violations.flatMap((violation) => {
    const catalogs = rewordingCatalogs(violation, validator);
    const chosen = catalogs && (locale ?? negotiateLocale(accepted, catalogs.locales) ?? catalogs.locale);
    languages.add(catalogs?.select(chosen ?? catalogs.locale).locale);
    return localize([violation], { validator, locale: chosen });
  });
  return {
    error: withMessages(error, violations),
    locale: languages.size === 1 ? [...languages][0] : undefined,
    negotiated: locale === undefined && [...languages].some(Boolean),
  };
}
