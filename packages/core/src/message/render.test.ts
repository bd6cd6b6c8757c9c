import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { refusal } from "../testing/verdicts.js";

const failing = p.defineConstraint({
  name: "failing",
  attributes: { given: p.unknown(), parameters: p.unknown() },
  validatedBy: {
    any:
      ({ parameters = {} }) =>
      (_, context) => {
        for (const [name, value] of Object.entries(parameters)) context.addMessageParameter(name, value);
        return false;
      },
  },
});

function rendered(message, { value = "x", keys = {}, locale, ...attributes } = {}) {
  const validator = p.createValidator({ locale, bundles: [{ locale, messages: keys }] });
  return validator.validate(p.unknown(failing({ message, ...attributes })), value).violations[0].message;
}

it("takes a parameter, else an attribute, else a key, else leaves the name", () => {
  const keys = { given: "key" };
  expect(rendered("{given}", { keys, given: "attribute", parameters: { given: "parameter" } })).toBe("parameter");
  expect(rendered("{given}", { keys, given: "attribute" })).toBe("attribute");
  expect(rendered("{given}", { keys })).toBe("key");
  expect(rendered("{given} {constructor} {__proto__} {} { {1 + 1}")).toBe(
    "{given} {constructor} {__proto__} {} { {1 + 1}",
  );
});

it("expands keys within keys, the same one twice too", () => {
  expect(rendered("{a}", { keys: { a: "{b} {b}", b: "<{given}>" }, given: 1 })).toBe("<1> <1>");
});

it("names a loop of keys", () => {
  expect(refusal(() => rendered("{a}", { keys: { a: "{b}", b: "{a}" } }))).toBe(
    "Messages form a loop: break a -> b -> a",
  );
});

it("reads three escapes and keeps other backslashes", () => {
  expect(rendered(String.raw`\{given\} \\{given} \d`, { given: 1 })).toBe(String.raw`{given} \1 \d`);
});

it("never expands what it has inserted", () => {
  const text = String.raw`{secret} \\ $& $1`;
  const keys = { secret: "leaked", echo: ({ typed }) => typed };
  for (const template of ["{given}", "{typed}", "{validatedValue}", "{echo}"]) {
    expect(rendered(template, { keys, given: text, parameters: { typed: text }, value: text })).toBe(text);
  }
});

describe("{validatedValue}", () => {
  it("is cut after 50 code points", () => {
    expect(rendered("{validatedValue}", { value: "😀".repeat(50) })).toBe("😀".repeat(50));
    expect(rendered("{validatedValue}", { value: "😀".repeat(51) })).toBe(`${"😀".repeat(50)}…`);
  });

  it("does not look into a container", () => {
    const cyclic = [];
    cyclic.push(cyclic);
    const values = [cyclic, { toString: 5 }, Object.create(null), new Map([[1, 2]]), new File([], "a.txt")];
    expect(values.map((value) => rendered("{validatedValue}", { value }))).toEqual([
      "[…]",
      "{…}",
      "{…}",
      "{…}",
      "a.txt",
    ]);
  });

  it.each(["{validatedValue}", ({ validatedValue }) => validatedValue])(
    "is not kept for the next value (%#)",
    (message) => {
      const validator = p.createValidator({ bundles: [{ messages: { "email.message": message } }] });
      const { violations } = validator.validate(p.array(p.string(p.email())), ["a", "b", "c"]);
      expect(violations.map(({ message }) => message)).toEqual(["a", "b", "c"]);
    },
  );
});

it.each([
  ["en", ["a", "b", "c"], "a, b, and c"],
  ["de", ["a", "b", "c"], "a, b und c"],
  ["de", 1989, "1989"],
  ["de", 1234.56789, "1234,56789"],
  ["en", 1e21, "1000000000000000000000"],
  ["en", -0, "0"],
  ["en", 10n ** 20n, "100000000000000000000"],
  ["en", new Date(0), "1970-01-01T00:00:00.000Z"],
  ["en", /a+/i, "/a+/i"],
])("in %s writes %s as %s", (locale, given, expected) => {
  expect(rendered("{given}", { locale, given })).toBe(expected);
});

it("gives a message function the plurals of its language", () => {
  const keys = { n: ({ given }, { plural }) => plural(given, { one: "plik", few: "pliki", other: "plików" }) };
  expect([1, 22, 25].map((given) => rendered("{n}", { locale: "pl", keys, given }))).toEqual([
    "plik",
    "pliki",
    "plików",
  ]);
});
