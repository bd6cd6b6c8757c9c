import { isIpv4 } from "./ip-address.js";

const DOMAIN = /^[\w-]+(?:\.[\w-]+)*\.?$/;
// The parser drops invisible characters and decodes escapes. It does check the two joiners, which Persian needs.
const HIDDEN = /%|(?![\u200c\u200d])\p{DI}/u;

/** Browsers open a subdomain such as `me-.example.com`, but no registered name has a hyphen at either end. */
function isDomain(host: string): boolean {
  const labels = host.replace(/\.$/, "").split(".");
  return (
    DOMAIN.test(host) &&
    labels.every((label) => /[a-z\d]/i.test(label)) &&
    !labels.slice(-2).some((label) => /^-|-$/.test(label))
  );
}

/** The host that the URL parser finds in a scheme and an authority, or undefined if it fails. */
export function parseHost(head: string): string | undefined {
  try {
    // Punycode takes quadratic time, and no real host comes near this length.
    return head.length <= 2048 ? new URL(head).hostname : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the authority of a web address, in which the parser found `host`, names a machine just as it is written. */
export function isWebHost(authority: string, host: string): boolean {
  const written = authority.slice(authority.lastIndexOf("@") + 1);
  // A colon without a port is what a doubled scheme leaves: https://https://example.com.
  if (HIDDEN.test(written) || written.endsWith(":")) return false;
  // The parser makes an address of 1.2.3, 0x7f.1 and 2130706433.
  if (isIpv4(host)) return written.split(":")[0] === host;
  return host.startsWith("[") || isDomain(host);
}

const comparable = (host: string) => host.toLowerCase().replace(/\.$/, "");

/** An entry of `hosts` in the parser's spelling, or undefined if it is not a bare host with perhaps `*.` before it. */
export function hostPatternOf(entry: string): string | undefined {
  const wildcard = entry.startsWith("*.") ? "*." : "";
  const name = entry.slice(wildcard.length);
  const host = /[\s/\\?#@]|:\d*$/.test(name) ? undefined : parseHost(`http://${name}`);
  return host && isWebHost(name, host) ? wildcard + comparable(host) : undefined;
}

/** Returns a test of whether a parsed host is one of the `hosts`, or a subdomain of one that starts with `*.`. */
export function amongHosts(hosts: readonly string[]): (host: string) => boolean {
  const patterns = hosts.flatMap((entry) => hostPatternOf(entry) ?? []);
  return (parsed) => {
    const host = comparable(parsed);
    return patterns.some((pattern) =>
      pattern.startsWith("*.") ? host.endsWith(pattern.slice(1)) && DOMAIN.test(host) : host === pattern,
    );
  };
}
