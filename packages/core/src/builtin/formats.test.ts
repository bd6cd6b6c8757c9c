import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const a = (count) => "a".repeat(count);
const domainOf = (length) => `${a(63)}.${a(63)}.${a(length - 132)}.org`;

it.each([
  [
    "email",
    [
      "a@b.co",
      "o'neil+x@mail.my-firm.example",
      "用户@例子.广告",
      "zoë@bücher.example",
      "a@xn--bcher-kva.example",
      `${a(64)}@b.co`,
      `a@${a(63)}.co`,
      `${a(64)}@${domainOf(189)}`,
    ],
    [
      "a@localhost",
      "a",
      "@b.co",
      "a@",
      "a@@b.co",
      "a b@c.co",
      ".a@b.co",
      "a.@b.co",
      "a..b@c.co",
      "a@b..co",
      "a@-b.co",
      "a@b-.co",
      "a@b.co.",
      "a@b.co\n",
      "a@10.0.0.1",
      "ann@example.c",
      "ann@example.com\ufe0f",
      "\u3164@b.co",
      "a@b\u034f.co",
      "<a>@b.co",
      "a\u202e@b.co",
      `${a(65)}@b.co`,
      `a@${a(64)}.co`,
      `a@b.${a(64)}`,
      `${a(64)}@${domainOf(190)}`,
    ],
  ],
  [
    "url",
    [
      "http://a.example",
      "HTTPS://a.example:65535/p?q=1#f",
      "https://bücher.example/ü",
      "http://localhost",
      "http://[::1]/",
      "https://me:pw@a.example",
    ],
    [
      "a.example",
      "//a.example",
      "ftp://a.example",
      "javascript:alert(1)",
      "http:a.example",
      "http:///a.example",
      "http://",
      "http://.",
      "http://a..example",
      "http://a.example:65536",
      " http://a.example",
      "http://a.example/a b",
      "http://a.exa\tmple",
      "http://a.example\\@b.example",
      "http://a.example/<b>",
      "http://256.0.0.1",
    ],
  ],
  [
    "uri",
    [
      "a:",
      "urn:isbn:0306406152",
      "file:///etc/hosts",
      "ssh://me:pw@[fe80::2]:22/a%2Fb?c=/?#d/?",
      "x://[v1.any:thing]",
      "web+demo://h:",
    ],
    ["docs/a", "9p://h", "x://h:8o", "x://a@b@c", "x://[zz]", "x://h/[a]", "x:a#b#c", "x:%4", "x:é", "x:a\n"],
  ],
  [
    "uuid",
    ["0190f7a2-7c1e-7d3b-9a55-0123456789ab", "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF"],
    [
      "0190f7a2-7c1e-7d3b-9a55-0123456789a",
      "0190f7a2-7c1e-7d3b-9a55-0123456789abc",
      "0190f7a27c1e7d3b9a550123456789ab",
      "g190f7a2-7c1e-7d3b-9a55-0123456789ab",
    ],
  ],
  ["ipv4", ["0.9.10.99", "100.199.249.255"], ["1.2.3.256", "1.2.3", "1.2.3.4.5", "01.2.3.4", "1.2.3.4\n"]],
  [
    "ipv6",
    ["2001:DB8::a", "a:b:c:d:e:f:0:1", "a:b:c:d:e:f:0::", "64:ff9b::203.0.113.9"],
    ["a:b:c:d:e:f:0", "a:b:c:d:e:f:0:1::", "a::b::c", "fffff::", "fe80::2%0", ":::"],
  ],
  [
    "hostname",
    ["a", "3com.example", "A-b.example", a(63), `${a(63)}.${domainOf(189)}`],
    ["-a", "a-", "a_b", "a..b", "a.", ".a", "ü.example", a(64), `${a(63)}.${domainOf(190)}`],
  ],
  ["base64", ["YQ==", "YWI=", "YWJj", "+/+/"], ["YQ", "YQ=", "Y===", "====", "YQ==YQ==", "-_-_", "YWJ\n"]],
  [
    "isoDate",
    ["2032-02-29", "2000-02-29", "0000-01-01", "9999-12-31"],
    [
      "2031-02-29",
      "2100-02-29",
      "2031-04-31",
      "2031-13-01",
      "2031-00-01",
      "2031-01-00",
      "2031-1-1",
      "2031-01-01T00:00:00Z",
    ],
  ],
  [
    "isoTime",
    ["00:00:00Z", "23:59:59.999999+23:59", "00:59:60+01:00"],
    ["09:15:00", "09:15Z", "24:00:01Z", "09:15:60Z", "09:15:00.Z"],
  ],
  [
    "isoDateTime",
    ["2031-03-05T09:00:00+05:30", "2031-03-05t09:00:00.5z"],
    ["2031-03-05T09:00:00", "2031-03-05 09:00:00Z", "2031-02-30T09:00:00Z", "2031-03-05"],
  ],
  ["isoLocalTime", ["00:00", "23:59:59", "09:15:00.123"], ["24:00", "9:15", "09", "09:15:60", "09:15.5", "09:15Z"]],
  [
    "isoLocalDateTime",
    ["2032-02-29T09:00", "2031-03-05T09:00:30", "2031-03-05T09:00:30.5"],
    ["2031-02-29T09:00", "2031-03-05", "2031-03-05 09:00", "2031-03-05T09:00:00Z", "2031-03-05T09:00+01:00"],
  ],
  [
    "isoDuration",
    ["P3Y", "P6W", "PT90M", "P2M5DT7H8M9S"],
    ["P", "PT", "P3DT", "P3Y5D", "P6W1D", "P7H", "PT1.5H", "p3d"],
  ],
])("%s accepts its format and nothing near it", (name, accepts, refuses) => {
  expectVerdicts(p.string(factories[name]()), name, { accepts, refuses: ["", ...refuses] });
});

it("url takes other protocols instead", () => {
  const schema = p.string(p.url({ protocols: ["FTP", "mailto", "postgres"] }));
  expectVerdicts(schema, "url", {
    accepts: ["ftp://a.example", "mailto:a@b.example", "postgres://db:5432/app"],
    refuses: ["https://a.example", "ftp:a.example", "mailto:", "postgres://", "postgres://db:port"],
  });
  expect(messages(p.string(p.url()), "a.example")).toEqual(["must be a valid URL starting with http or https"]);
  expect(refusal(() => p.url({ protocols: ["https:"] }))).toContain("without a colon");
});

it("uuid takes versions, of the standard variant", () => {
  const id = (version, variant) => `0190f7a2-7c1e-${version}d3b-${variant}a55-0123456789ab`;
  const schema = p.string(p.uuid({ versions: [4, 7] }));
  expectVerdicts(schema, "uuid", { accepts: [id(4, 8), id(7, "B")], refuses: [id(5, 8), id(4, 7), id(4, "c")] });
  expect(messages(schema, "")).toEqual(["must be a valid UUID of version 4 or 7"]);
  expect(refusal(() => p.uuid({ versions: [9] }))).toContain("from 1 to 8");
});

it("reads IP addresses as Node does", () => {
  const groups = fc.array(fc.constantFrom("", "0", "1", "aB", "ffff", "1.2.3.4"), { maxLength: 10, size: "max" });
  const octets = fc.array(fc.constantFrom("", "0", "01", "99", "255", "256"), { minLength: 3, maxLength: 5 });
  const [Ipv4, Ipv6] = [p.string(p.ipv4()), p.string(p.ipv6())];
  fc.assert(
    fc.property(octets, groups, (four, six) => {
      expect(p.validate(Ipv4, four.join(".")).valid).toBe(isIPv4(four.join(".")));
      expect(p.validate(Ipv6, six.join(":")).valid).toBe(isIPv6(six.join(":")));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it("reads the usual email address as it reads any other", () => {
  const Email = p.string(p.email());
  const part = fc.array(fc.constantFrom("a", "ab", "ab", "1", ".", ".", "-", "_", "+"), { maxLength: 5 });
  fc.assert(
    fc.property(part, part, fc.constantFrom(".ab", ".ab", ".a", ".1", ""), (local, domain, end) => {
      const address = `${local.join("")}@${domain.join("")}${end}`;
      // A domain in upper case takes the general way.
      expect(p.validate(Email, address).valid).toBe(p.validate(Email, address.toUpperCase()).valid);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

it("reads a UUID as its JSON Schema pattern does", () => {
  const schema = p.string(p.uuid({ versions: [4, 7] }));
  const published = new RegExp(p.toJsonSchema(schema).pattern);
  const edits = fc.constantFrom("", "-", "0", "8", "F", "g", "00");
  fc.assert(
    fc.property(fc.uuid({ version: [1, 4, 7] }), fc.nat(36), edits, (id, at, edit) => {
      const text = id.slice(0, at) + edit + id.slice(at + 1);
      expect(p.validate(schema, text).valid).toBe(published.test(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
