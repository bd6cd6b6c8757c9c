import { fact } from "../../value/fact.js";
import type { Fields } from "../../value/property.js";
import { type HttpRequest, headerText, type RequestSchemas } from "./request.js";

// Express's extended parser drops what follows a bracket after a dot: it reads `items[0].sku=a` as `items[0]=a`.

const DOT_AFTER_BRACKET = /(?:\]|%5D)(?:\.|%2E)/i;

/** Whether a part is the output of an earlier check, and no longer what a parser made. */
const replaced = {
  query: /* @__PURE__ */ fact<true>("queryReplaced"),
  body: /* @__PURE__ */ fact<true>("bodyReplaced"),
};

function sentText(request: HttpRequest, part: keyof typeof replaced): string {
  if (part === "query") return /\?([^#]*)/.exec(request.originalUrl ?? "")?.[1] ?? "";
  const { rawBody, headers } = request;
  const isUtf8Form = /^application\/x-www-form-urlencoded\s*(?:;\s*charset="?utf-8"?\s*)?$/i;
  if (!rawBody || !isUtf8Form.test(headerText(headers, "content-type"))) return "";
  return typeof rawBody === "string" ? rawBody : rawBody instanceof Uint8Array ? new TextDecoder().decode(rawBody) : "";
}

/** The key that the extended parser files a name under. */
const stemOf = (name: string) => /^\[([^\]]*)|^[^[]*/.exec(name)?.findLast((match) => match !== undefined) ?? "";

/** The parsed fields, with those whose names were cut taken from the text that was sent, if that is at hand. */
export function withWholeNames(parsed: Fields, request: HttpRequest, part: keyof typeof replaced): Fields {
  if (replaced[part].get(request.headers)) return parsed;
  const text = sentText(request, part);
  if (!DOT_AFTER_BRACKET.test(text)) return parsed;
  const sent = [...new URLSearchParams(text)];
  const cut = sent.filter(([name]) => name.includes("].") && !Object.hasOwn(parsed, name));
  // What the parser's limits or middleware have taken out stays out.
  const stems = new Set(cut.map(([name]) => stemOf(name)).filter((stem) => Object.hasOwn(parsed, stem)));
  const whole = new Map<string, string[]>();
  for (const [name, value] of sent) {
    if (stems.has(stemOf(name)))
      whole
        .set(name, whole.get(name) ?? [])
        .get(name)
        ?.push(value);
  }
  return Object.fromEntries([
    ...Object.entries(parsed).filter(([key]) => !stems.has(key)),
    ...[...whole].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  ]);
}

/** Notes that outputs now stand where the parsed fields were. Only a request with a cut name needs it. */
export function markReplaced(request: HttpRequest, schemas: RequestSchemas): void {
  for (const part of ["query", "body"] as const) {
    if (schemas[part] && DOT_AFTER_BRACKET.test(sentText(request, part))) replaced[part].set(request.headers, true);
  }
}
