import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const Url = p.string(p.url());

it("wants a host that names a machine just as it is written", () => {
  expectVerdicts(Url, "url", {
    accepts: [
      "https://my_shop.example.com",
      "https://example.com./",
      "https://1.2.3.4:8080",
      "https://me:p%40ss@example.com",
      "https://نامه\u200cای.example",
    ],
    refuses: [
      "https://www,example.com",
      "https://example.com)",
      "https://*.example.com",
      "https://https://example.com",
      "https://1.2.3",
      "https://0x7f.0.0.1",
      "https://2130706433",
      "https://exam\u200bple.com",
      "https://exam\u00adple.com",
      "https://exam%E2%80%8Bple.com",
      "https://xn--0.example",
    ],
  });
});

it("leaves the hosts of other schemes to them", () => {
  expectVerdicts(p.string(p.url({ protocols: ["mongodb"] })), "url", {
    accepts: ["mongodb://a.example,b.example/app", "mongodb://%2Ftmp%2Fdb.sock"],
    refuses: ["mongodb://a..example"],
  });
});

it("wants a name in every label, and no hyphen at an end of the registered name", () => {
  const at = (...hosts) => hosts.map((host) => `https://${host}`);
  expectVerdicts(Url, "url", {
    accepts: at("a-b.example", "me-.blog.example", "_dmarc.a.example", "r3---sn.a.example", "my_service:8080"),
    refuses: at("-", "_", "--/a", "-.com", "a.-", "-a.com", "a-.com", "a.com-", "a-.com.", "-.a.com", "u@-:80"),
  });
});

it("reads the usual address as it reads any other", () => {
  const text = (...units) => fc.array(fc.constantFrom(...units), { maxLength: 3 }).map((all) => all.join(""));
  const labels = fc.array(text("a", "com", "com", "0", "0x", "-", "_", "xn--"), { minLength: 1, maxLength: 3 });
  const ports = fc.constantFrom("", "", "", ":", ":0", ":8080", ":65536");
  const rests = fc.tuple(text("/", "?", "#"), fc.string({ unit: "binary-ascii", maxLength: 2 }));
  fc.assert(
    fc.property(labels, ports, rests, (host, port, rest) => {
      const tail = `://${host.join(".")}${port}${rest.join("")}`;
      // A scheme in upper case takes the general way.
      expect(p.validate(Url, `https${tail}`).valid).toBe(p.validate(Url, `HTTPS${tail}`).valid);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

describe("hosts", () => {
  it("admits those hosts alone, however they are spelled", () => {
    expectVerdicts(p.string(p.url({ hosts: ["Example.com", "bücher.example", "[::1]"] })), "url", {
      accepts: ["https://EXAMPLE.com.:8443/a", "http://xn--bcher-kva.example", "http://bücher.example", "http://[::1]"],
      refuses: [
        "https://www.example.com",
        "https://notexample.com",
        "https://example.com.other.example",
        "https://example.com@other.example",
        "https://other.example#@example.com",
        "https://other.example\\.example.com",
      ],
    });
  });

  it("admits subdomains after a wildcard", () => {
    expectVerdicts(p.string(p.url({ protocols: ["https", "git", "mailto"], hosts: ["*.example.com"] })), "url", {
      accepts: ["https://a.example.com", "https://a.b.example.com", "git://A.Example.com"],
      refuses: ["https://example.com", "https://aexample.com", "git://b,a.example.com", "mailto:me@a.example.com"],
    });
  });

  it("names them in the message", () => {
    expect(messages(p.string(p.url({ hosts: ["a.example"] })), "https://b.example")).toEqual([
      "must be a valid URL at a.example, starting with http or https",
    ]);
  });

  it.each([[[]], [[""]], [["*"]], [["https://a.example"]], [["a.example:80"]], [["a.example/b"]], [["a.*.example"]]])(
    "refuses the list %j",
    (hosts) => {
      expect(refusal(() => p.url({ hosts }))).toContain("list its hosts without a protocol, port or path");
    },
  );
});
