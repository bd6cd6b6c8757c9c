import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { string } from "../schema/string.js";
import { amongHosts, hostPatternOf, isWebHost, parseHost } from "./url-host.js";

const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const HEAD = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?/i;
// The URL parser drops or repairs these, so the text that passed would not be the address that it read.
const REPAIRED = /[\s\p{Cc}"<>\\]/u;
const WEB_SCHEME = /^(?:https?|wss?|ftp)$/i;

/**
 * What follows the scheme in most addresses: a domain in lower-case ASCII, perhaps a port, and a path in ASCII. It is
 * known to be valid without the parser, which takes many times as long.
 */
const USUAL = /:\/\/(?:(?!xn--)[a-z\d]+(?:[_-]+[a-z\d]+)*\.)+[a-z]+(?::\d\d?\d?\d?)?(?:[/?#][!#-;=?-[\]-~]*)?$/;

interface Attributes {
  readonly protocols: readonly string[];
  readonly hosts?: readonly string[] | undefined;
}

function checkAttributes({ protocols, hosts }: Attributes): string | undefined {
  if (protocols.length === 0 || !protocols.every((protocol) => SCHEME.test(protocol))) {
    return 'list its protocols without a colon, such as ["https"]';
  }
  return hosts?.length === 0 || hosts?.some((host) => !hostPatternOf(host))
    ? 'list its hosts without a protocol, port or path, such as ["example.com", "*.example.com"]'
    : undefined;
}

function validatorOf({ protocols, hosts }: Attributes): (value: string) => boolean {
  const schemes = protocols.map((protocol) => protocol.toLowerCase());
  const isAllowed = hosts && amongHosts(hosts);

  function isUrl(value: string): boolean {
    const [head = "", scheme = "", authority] = HEAD.exec(value) ?? [];
    if (!schemes.includes(scheme.toLowerCase()) || REPAIRED.test(value)) return false;
    if (!authority) return !hosts && !WEB_SCHEME.test(scheme) && value.length > head.length;
    // Only the authority can make the parser fail.
    const host = parseHost(head);
    if (host === undefined || (isAllowed && !isAllowed(host))) return false;
    // Other schemes have their own ideas of a host: a database's may list several.
    return WEB_SCHEME.test(scheme) ? isWebHost(authority, host) : !/^\.|\.\./.test(host);
  }

  const webSchemes = schemes.filter((scheme) => WEB_SCHEME.test(scheme));
  if (hosts || webSchemes.length === 0) return isUrl;
  const usual = new RegExp(`^(?:${webSchemes.join("|")})${USUAL.source}`);
  return (value) => (value.length <= 2048 && usual.test(value)) || isUrl(value);
}

/**
 * An absolute URL as browsers read it, with one of the `protocols` (http and https), and at one of the `hosts` if they
 * are given. It is not fetched. Without `hosts`, `localhost` and private addresses pass too.
 *
 * @throws DefinitionError if a protocol has a colon, or a host has a protocol, port or path
 * @example string(url({ protocols: ["https"], hosts: ["example.com", "*.example.com"] }));
 */
export const url = defineConstraint({
  name: "url",
  messages: {
    "url.message": ({ protocols, hosts }, { format }) =>
      `must be a valid URL${hosts ? ` at ${format(hosts, "or")},` : ""} starting with ${format(protocols, "or")}`,
  },
  attributes: { protocols: array(string()).default(["http", "https"]), hosts: array(string()).optional() },
  checkAttributes,
  validatedBy: { string: validatorOf },
});
