import { defineConstraint } from "../constraint/define.js";
import { isIpv4, isIpv6 } from "./ip-address.js";

const HOSTNAME = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

/**
 * An IPv4 address in dotted decimal, without leading zeros.
 *
 * @example validate(string(ipv4()), "192.0.2.1").valid; // => true
 */
export const ipv4 = /* @__PURE__ */ defineConstraint({
  name: "ipv4",
  messages: { "ipv4.message": "must be a valid IPv4 address" },
  validatedBy: { string: () => (value) => isIpv4(value) },
  jsonSchema: () => ({ format: "ipv4" }),
});

/**
 * An IPv6 address, without brackets, zone or prefix length.
 *
 * @example validate(string(ipv6()), "2001:db8::1").valid; // => true
 */
export const ipv6 = /* @__PURE__ */ defineConstraint({
  name: "ipv6",
  messages: { "ipv6.message": "must be a valid IPv6 address" },
  validatedBy: { string: () => (value) => isIpv6(value) },
  jsonSchema: () => ({ format: "ipv6" }),
});

/**
 * An RFC 1123 host name: ASCII labels of up to 63 characters, 253 in all, and no final dot.
 *
 * @example validate(string(hostname()), "mail.example.com").valid; // => true
 */
export const hostname = /* @__PURE__ */ defineConstraint({
  name: "hostname",
  messages: { "hostname.message": "must be a valid host name" },
  validatedBy: { string: () => (value) => value.length < 254 && HOSTNAME.test(value) },
  jsonSchema: () => ({ format: "hostname" }),
});
