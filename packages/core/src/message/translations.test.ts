import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { factories, uses } from "../testing/catalogue.js";
import { translations as bundles, tags } from "../testing/translations.js";
import { engineMessages } from "./engine-messages.js";

const carried = Object.assign(
  { "check.message": "is not valid" },
  engineMessages,
  ...Object.values(factories).map(({ definition }) => definition.messages),
);
// A name without a dot is a default for an attribute, such as a size's `min`, and is the same in every language.
const english = Object.fromEntries(Object.entries(carried).filter(([key]) => key.includes(".")));

const REJECTED = [
  null,
  "",
  "a",
  "a.",
  0,
  -1,
  3,
  1000.0001,
  true,
  false,
  [],
  [{ a: 1 }, { a: 1 }],
  {},
  { a: 1 },
  { a: 2, b: 1 },
  { a: "b", b: "a" },
  new File(["a"], "a"),
];
const cases = [
  ...uses.flatMap(([, use]) => REJECTED.map((value) => [p.unknown(use), value])),
  ...[
    p.string(),
    p.number(),
    p.integer(),
    p.bigint(),
    p.boolean(),
    p.date(),
    p.file(),
    p.object({}),
    p.enumOf(["a", "b"]),
  ].map((schema) => [schema, []]),
  ...[p.array(p.string()), p.set(p.string()), p.map(p.string(), p.string()), p.tuple([p.string()])].map((schema) => [
    schema,
    1,
  ]),
  [p.integer(), 2 ** 53],
  [p.jsonText(p.string()), "{"],
  [p.instanceOf(URL), 1],
  [p.record(p.integer(), p.integer()), { 1: 1, "01": 1 }],
  [p.string().transform((_, context) => context.addViolation({})), ""],
  [p.string(), undefined],
  [p.string().optional(), null],
  [p.date(), "2030-01-01T00:00:00"],
  [p.union([p.string(p.email()), p.string(p.uuid())]), ""],
  [p.object({}).unknownKeys("reject"), { a: 1 }],
  [p.string(p.check(() => false)), ""],
  [p.array(p.array(p.array(p.string()))), [[[]]]],
  [p.array(p.string()), Array(50).fill("")],
  [p.array(p.string()), Array(9).fill(0)],
];

/** Provokes every message, and notes the parameters that each one uses. */
async function exercise({ locale, messages }) {
  const used = {};
  const noting = Object.entries(messages).map(([key, message]) => {
    const spy = (parameters, context) => {
      used[key] ??= new Set();
      const get = (_, name) => {
        // An optional attribute that was left out is still the constraint's own.
        const isSupplied = name in parameters || name in (factories[key.split(".")[0]]?.definition.attributes ?? {});
        used[key].add(isSupplied && name !== "validatedValue" ? name : `UNSUPPLIED ${name}`);
        return parameters[name];
      };
      if (typeof message === "function") return message(new Proxy({}, { get }), context);
      return message.replace(/\{(.*?)\}/g, (_, name) => context.format(get(_, name)));
    };
    return [key, spy];
  });
  const validator = p.createValidator({
    locale,
    bundles: [{ locale, messages: Object.fromEntries(noting) }],
    limits: { depth: 2, values: 20, violations: 5 },
  });
  const results = await Promise.all(cases.map(([schema, value]) => validator.validateAsync(schema, value)));
  return { used, texts: new Set(results.flatMap(({ violations }) => violations.map(({ message }) => message))) };
}

const inEnglish = await exercise({ locale: "en", messages: english });

it("ships 24 languages, each under its own tag", () => {
  expect(tags.join(" ")).toBe("ar az cs da de es fa fr hu it ja ko mn nl pl pt ro ru sk sv tr uk zh zh-TW");
  expect(bundles.map(({ locale }) => locale)).toEqual(tags);
});

describe.each([{ locale: "en", messages: english }, ...bundles])("$locale", (bundle) => {
  const keys = Object.keys(bundle.messages).sort();

  // A key may be missing, so that a built-in can be added in English alone. `npm run untranslated` lists those.
  it("has no key that English lacks", () => {
    expect(keys.filter((key) => !Object.hasOwn(english, key))).toEqual([]);
  });

  it("uses, in every message, the parameters that English does and no unsupplied one", async () => {
    const { used, texts } = await exercise(bundle);
    expect(Object.keys(used).sort()).toEqual(keys);
    expect(
      Object.entries(used).filter(([, names]) => [...names].some((name) => name.startsWith("UNSUPPLIED"))),
    ).toEqual([]);
    expect(used).toEqual(Object.fromEntries(keys.map((key) => [key, inEnglish.used[key]])));
    expect([...texts].filter((text) => /undefined|NaN|[{}[\]#]/.test(text))).toEqual([]);
  });
});

it.each([
  [
    "de",
    "muss mindestens 1 Eintrag haben",
    "muss 2 bis 3 Zeichen haben",
    "muss eine Ziffer und ein Sonderzeichen enthalten",
  ],
  ["es", "debe tener al menos 1 elemento", "debe tener entre 2 y 3 caracteres", "debe tener un dígito y un símbolo"],
  [
    "fr",
    "doit contenir au moins 1 élément",
    "doit contenir entre 2 et 3 caractères",
    "doit contenir un chiffre et un caractère spécial",
  ],
  ["ja", "1件以上で入力してください", "2文字以上3文字以内で入力してください", "数字、記号が必要です"],
  ["ko", "1개 이상이어야 합니다", "2자 이상 3자 이하여야 합니다", "숫자 및 특수 문자가 필요합니다"],
  ["pt", "deve ter pelo menos 1 item", "deve ter entre 2 e 3 caracteres", "deve ter um dígito e um símbolo"],
  ["zh", "至少需要1项", "必须有2到3个字符", "必须包含数字和符号"],
])("%s has its own plurals and lists", (locale, ...expected) => {
  const schema = p.tuple([
    p.array(p.string(), p.size({ min: 1 })),
    p.string(p.size({ min: 2, max: 3 }), p.strongPassword()),
  ]);
  const { violations } = p.createValidator({ bundles }).validate(schema, [[], "Abcdefgh"], { locale });
  expect(violations.map(({ message }) => message)).toEqual(expected);
});
