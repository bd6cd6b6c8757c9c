import { defineConstraint } from "../constraint/define.js";
import { isIpv6 } from "./ip-address.js";

// The grammar is checked in passes, because one expression with repeated groups overflows on long input.
const STRAY = /[^\w.~!$&'()*+,;=:@/?#[\]%-]|%(?![\da-f]{2})/i;
const HEAD = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^@:[\]]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[^@[%]+$/i;
const TAIL = /^[^#[\]]*(?:#[^#[\]]*)?$/;

function isUri(text: string): boolean {
  const head = STRAY.test(text) ? null : HEAD.exec(text);
  const authority = head && TAIL.test(text.slice(head[0].length)) && AUTHORITY.exec(head[1] ?? "");
  if (!authority) return false;
  const literal = authority[1];
  return literal === undefined || isIpv6(literal) || FUTURE_ADDRESS.test(literal);
}

/**
 * An RFC 3986 URI of any scheme, `javascript:` included. For a link, use `url`.
 *
 * @example validate(string(uri()), "urn:isbn:0451450523").valid; // => true
 */
export const uri = defineConstraint({
  name: "uri",
  messages: { "uri.message": "must be a valid URI" },
  validatedBy: { string: () => (value) => isUri(value) },
  jsonSchema: () => ({ format: "uri" }),
});
