import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes, messages } from "../testing/harness.js";

test("instanceOf passes an instance on as it is", () => {
  const Link = p.instanceOf(
    URL,
    p.check((url) => url.protocol === "https:"),
  );
  const url = new URL("https://example.com");
  expect(p.assertValid(Link, url)).toBe(url);
  expect(codes(Link, new URL("ftp://example.com"))).toEqual(["check"]);
  expect([messages(Link, url.href), codes(Link, null)]).toEqual([["must be an instance of URL"], ["required"]]);
  expect(() => p.instanceOf(() => {})).toThrow("instanceOf takes a class");
});
