// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Java's expressions look like JavaScript's placeholders
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as identifiers from "../../identifiers/index.js";
import { nationalId } from "../../identifiers/national-id/index.js";
import * as p from "../../index.js";
import de from "../../locales/de.js";
import { folderWith } from "../../testing/folder.js";
import { refusal } from "../../testing/verdicts.js";
import { loadBundles } from "../index.js";

const JAVA = { dialect: "java" };
const jakarta = (name) => `jakarta.validation.constraints.${name}.message`;
const javax = (name) => `javax.validation.constraints.${name}.message`;
const hibernate = (name) => `org.hibernate.validator.constraints.${name}.message`;

/** Takes each file's entries by the suffix of its name, and writes them in the syntax of `.properties`. */
function folderOf(files) {
  const lineOf = ([key, template]) => `${key} = ${template.replaceAll("\\", "\\\\")}`;
  return folderWith(
    Object.fromEntries(
      Object.entries(files).map(([suffix, entries]) => [
        `ValidationMessages${suffix}.properties`,
        Object.entries(entries).map(lineOf).join("\n"),
      ]),
    ),
  );
}

function readerOf(files, options) {
  const validator = p.createValidator({ bundles: [de, ...loadBundles(folderOf(files), undefined, options)] });
  return (schema, value, locale) => validator.validate(schema, value, { locale }).violations[0]?.message;
}

const messageOf = (entries, constraint, value, options) =>
  readerOf({ "": entries }, options)(p.unknown(constraint), value);

describe("standard keys", () => {
  it.each([
    ["AssertFalse", p.assertFalse(), true],
    ["AssertTrue", p.assertTrue(), false],
    ["DecimalMax", p.decimalMax("1"), 2],
    ["DecimalMin", p.decimalMin("1"), 0],
    ["Digits", p.digits({ integer: 1, fraction: 0 }), 10],
    ["Email", p.email(), "a"],
    ["Future", p.future(), new Date(0)],
    ["FutureOrPresent", p.futureOrPresent(), new Date(0)],
    ["Max", p.max(1), 2],
    ["Min", p.min(1), 0],
    ["Negative", p.negative(), 1],
    ["NegativeOrZero", p.negativeOrZero(), 1],
    ["NotBlank", p.notBlank(), " "],
    ["NotEmpty", p.notEmpty(), ""],
    ["NotNull", p.notNull(), null],
    ["Null", p.isNull(), 1],
    ["Past", p.past(), new Date(1e14)],
    ["PastOrPresent", p.pastOrPresent(), new Date(1e14)],
    ["Pattern", p.pattern(/a/), "b"],
    ["Positive", p.positive(), 0],
    ["PositiveOrZero", p.positiveOrZero(), -1],
    ["Size", p.size({ min: 1 }), []],
  ])("Jakarta's and javax's %s override the built-in", (name, constraint, value) => {
    expect(messageOf({ [jakarta(name)]: "new" }, constraint, value)).toBe("new");
    expect(messageOf({ [javax(name)]: "old" }, constraint, value)).toBe("old");
  });

  it.each([
    ["CodePointLength", p.size({ min: 1 }), ""],
    ["CreditCardNumber", identifiers.creditCard(), "1"],
    ["CreditCardNumber", identifiers.luhn(), "1"],
    ["EAN", identifiers.ean(), "1"],
    ["Email", p.email(), "a"],
    ["ISBN", identifiers.isbn(), "1"],
    ["Length", p.size({ min: 1 }), ""],
    ["LuhnCheck", identifiers.luhn(), "1"],
    ["NotBlank", p.notBlank(), ""],
    ["NotEmpty", p.notEmpty(), ""],
    ["Range", p.range({ min: 1, max: 2 }), 0],
    ["URL", p.url(), "a"],
    ["UUID", p.uuid(), "a"],
    ["UniqueElements", p.uniqueElements(), [1, 1]],
  ])("Hibernate's %s overrides the built-in", (name, constraint, value) => {
    expect(messageOf({ [hibernate(name)]: "ours" }, constraint, value)).toBe("ours");
  });

  it.each([
    ["br.CNPJ", "BR", "cnpj"],
    ["br.CPF", "BR", "cpf"],
    ["kor.KorRRN", "KR", "rrn"],
    ["pl.NIP", "PL", "nip"],
    ["pl.PESEL", "PL", "pesel"],
    ["pl.REGON", "PL", "regon"],
    ["ru.INN", "RU", "inn"],
  ])("Hibernate's %s words that national number and no other", (name, country, type) => {
    const entries = { [hibernate(name)]: "ours" };
    expect(messageOf(entries, nationalId({ country, type }), "1")).toBe("ours");
    expect(messageOf(entries, nationalId({ country: "ES", type: "dni" }), "1")).toBe("must be a valid DNI number (ES)");
  });

  it("NotNull also words a required value that is missing or null", () => {
    const read = readerOf({ "": { [jakarta("NotNull")]: "please fill in" } });
    expect([read(p.string(), undefined), read(p.string().optional(), null)]).toEqual([
      "please fill in",
      "please fill in",
    ]);
  });

  it("Length words strings only, and leaves lists to the next bundle", () => {
    const read = readerOf({ _de: { [hibernate("Length")]: "höchstens {max} Buchstaben" } });
    const Short = p.unknown(p.size({ max: 1 }));
    expect([read(Short, "ab", "de"), read(Short, [1, 2], "de")]).toEqual([
      "höchstens 1 Buchstaben",
      "darf höchstens 1 Eintrag haben",
    ]);
  });

  it("prefers Proviso's key, then Jakarta's, javax's and Hibernate's, whatever their order in the file", () => {
    const entries = ["size.message", jakarta("Size"), javax("Size"), hibernate("Length")].map((key, at) => [
      key,
      `${at}`,
    ]);
    const found = [0, 1, 2, 3].map((from) =>
      messageOf(Object.fromEntries(entries.slice(from)), p.size({ min: 1 }), ""),
    );
    expect(found).toEqual(["0", "1", "2", "3"]);
  });

  it("gives way to a constraint's own message, which may name a standard key", () => {
    const entries = { [jakarta("Min")]: "from the file", [hibernate("Mod11Check")]: "${validatedValue} is wrong" };
    expect(messageOf(entries, p.min(1, { message: "mine" }), 0)).toBe("mine");
    expect(messageOf(entries, p.min(1, { message: `{${hibernate("Mod11Check")}}` }), 0)).toBe("0 is wrong");
  });

  it("resolves the keys that an entry names in the reader's language", () => {
    const read = readerOf({
      "": { [jakarta("DecimalMin")]: "{low}: ${inclusive ? '≥' : '>'} {value}", low: "too low" },
      _fr: { low: "trop bas" },
    });
    const Price = p.number(p.decimalMin(1.5));
    expect([read(Price, 1, "en"), read(Price, 1, "fr")]).toEqual(["too low: ≥ 1.5", "trop bas: ≥ 1,5"]);
  });

  it.each([
    [{ [jakarta("Email")]: "{email.message}!" }],
    [{ [jakarta("Email")]: "{ours}", ours: "{email.message}" }],
    [{ [hibernate("Email")]: `{${javax("Email")}}` }],
  ])("makes no loop of an entry that names the built-in's message (%#)", (entries) => {
    expect(messageOf(entries, p.email(), "a")).toBe("must be a valid email address");
  });
});

describe("a card number", () => {
  const CARD = "4111 1111 1111 1112";
  const QUOTING = "${validatedValue} fails";

  it.each([
    ["LuhnCheck", identifiers.luhn()],
    ["CreditCardNumber", identifiers.creditCard()],
    ["CreditCardNumber", identifiers.luhn()],
    ...["LuhnCheck", "Mod10Check", "Mod11Check"].map((name) => [name, p.email({ message: `{${hibernate(name)}}` })]),
  ])("is not quoted by the entry for %s (%#)", (name, constraint) => {
    for (const options of [undefined, JAVA]) {
      for (const value of [
        CARD,
        CARD.replaceAll(" ", ""),
        `${" ".repeat(46)}${CARD}`,
        "４１１１１１１１１１１１１１１２",
      ]) {
        expect(messageOf({ [hibernate(name)]: QUOTING }, constraint, value, options)).toBe("**** fails");
      }
    }
  });

  it("is not quoted by way of another entry, in any language", () => {
    const read = readerOf(
      { "": { [hibernate("LuhnCheck")]: "{ours}", ours: QUOTING }, _fr: { ours: "{validatedValue} !" } },
      JAVA,
    );
    const Card = p.string(identifiers.luhn());
    expect([read(Card, CARD, "en"), read(Card, CARD, "fr")]).toEqual(["**** fails", "**** !"]);
    expect(read(p.string(identifiers.creditCard({ message: "{ours}" })), CARD)).toBe("**** fails");
    expect(read(p.string(identifiers.ean({ message: "{ours}" })), "123456")).toBe("123456 fails");
  });

  it("is not quoted by an entry that is only partly translated", () => {
    const entries = { [hibernate("Mod10Check")]: `${QUOTING} \${1 + 1}` };
    const constraint = identifiers.luhn({ message: `{${hibernate("Mod10Check")}}` });
    expect(messageOf(entries, constraint, CARD)).toBe("**** fails ${1 + 1}");
  });
});

describe("a language with several codes", () => {
  it.each([
    ["_no", ["nb-NO", "nb", "nn-NO", "no"]],
    ["_no_NO", ["nb-NO"]],
    ["_nb", ["no", "no-NO"]],
    ["_no_NO_NY", ["nn-NO"]],
    ["_iw", ["he-IL", "iw"]],
    ["_in", ["id", "in-ID"]],
    ["_tl", ["fil-PH", "tl"]],
  ])("is served by the file %s", (suffix, tags) => {
    const bundles = loadBundles(folderOf({ [suffix]: { [jakarta("Min")]: "ours" } }));
    const { validate, locales } = p.createValidator({ bundles });
    for (const locale of tags.flatMap((tag) => [tag, p.negotiateLocale(`${tag}, en;q=0.5`, locales)])) {
      expect(validate(p.number(p.min(1)), 0, { locale }).violations[0].message).toBe("ours");
    }
  });

  it("prefers the reader's own code, key by key", () => {
    const read = readerOf({
      _no: { [jakarta("Min")]: "no", [jakarta("Max")]: "no" },
      _nn: { [jakarta("Min")]: "nn" },
    });
    const Zero = p.number(p.min(0), p.max(0));
    expect([read(Zero, -1, "nn-NO"), read(Zero, 1, "nn-NO"), read(Zero, -1, "nb-NO")]).toEqual(["nn", "no", "no"]);
  });
});

describe("the dialect", () => {
  it.each([
    ["{2,number,integer} to {1, number}", { min: 3, max: 4 }, "3 to 4"],
    ["d''au moins {2,number,#}", { min: 3 }, "d'au moins 3"],
    ["{2,choice,1#one sign|1<{2,number,integer} signs}", { min: 1 }, "one sign"],
    ["{2,choice,1#one sign|1<{2,number,integer} signs, not {max}}", { min: 3 }, "3 signs, not 2147483647"],
    ["{2,choice,nonsense} [a-z]{2,3} {7,number}", { min: 3 }, "{2,choice,nonsense} [a-z]{2,3} {7,number}"],
  ])("reads MessageFormat's %s", (template, bounds, expected) => {
    expect(messageOf({ [jakarta("Size")]: template }, p.size(bounds), "")).toBe(expected);
  });

  it("with the option, passes over an expression in a standard entry that overrides nothing", () => {
    const entries = { [hibernate("time.DurationMax")]: "${days == 0 ? '' : days}", [jakarta("Max")]: "too much" };
    expect(messageOf(entries, p.max(0), 1, JAVA)).toBe("too much");
  });

  const exclusive = p.decimalMax("9", { inclusive: false });

  it.each([
    ["Size", "{min} to {max}", p.size({ max: 1 }), "ab", "0 to 1"],
    ["Size", "{min} to {max}", p.size({ min: 3 }), "ab", "3 to 2147483647"],
    ["Size", "${min} to ${ max }", p.size({ min: 3, max: 4 }), "ab", "3 to 4"],
    ["Pattern", 'must match "{regexp}"', p.pattern(/\d{2}/), "a", 'must match "\\d{2}"'],
    ["Pattern", "${regexp}", p.pattern("a/{min}"), "b", "a/{min}"],
    ["Min", "${validatedValue} is below {value}", p.min(5), 1, "1 is below 5"],
    ["Email", "not ${validatedValue}", p.email(), "${1+1} {0}", "not ${1+1} {0}"],
    ["Min", "\\${value}, \\$5, $5, $${value}", p.min(5), 1, "$5, $5, $5, $5"],
    ["Min", "\\{value\\} \\\\ \\x {nope} it''s", p.min(5), 1, "{value} \\ \\x {nope} it''s"],
    ["DecimalMax", "below ${inclusive == true ? 'or at ' : ''}{value}", p.decimalMax("9"), 10, "below or at 9"],
    ["DecimalMax", "below ${inclusive == true ? 'or at ' : ''}{value}", exclusive, 10, "below 9"],
    ["DecimalMax", "${inclusive == false ? '<' : '≤'}", exclusive, 10, "<"],
    ["DecimalMax", '${inclusive?"≤":"<"} ${!inclusive ? "<" : "≤"}', exclusive, 10, "< <"],
    ["DecimalMax", "${inclusive ne true ? '<' : '≤'} ${not inclusive ? '<' : '≤'}", exclusive, 10, "< <"],
    ["DecimalMax", "${inclusive != false ? '' : 'jusqu\\'à ? : $&'}", exclusive, 10, "jusqu'à ? : $&"],
  ])("reads %s = %s", (name, template, constraint, value, expected) => {
    expect(messageOf({ [jakarta(name)]: template }, constraint, value)).toBe(expected);
  });

  it.each([
    ["{min}-{max} ${validatedValue}", p.size({ min: 3, message: "{ours}" }), "ab", "3-2147483647 ab"],
    ["{regexp}", p.pattern(/a+/, { message: "{ours}" }), "b", "a+"],
    ["${partial ? 'part' : 'whole'}", p.pattern(/a+/, { message: "{ours}" }), "b", "whole"],
    ["{max} ${strict ? 'a' : 'b'}", p.email({ message: "{ours}" }), "b", "{max} ${strict ? 'a' : 'b'}"],
    [`{${jakarta("Email")}}!`, p.email({ message: "{ours}" }), "b", "must be a valid email address!"],
  ])("with the option, reads an entry of the user's own: %s", (ours, constraint, value, expected) => {
    expect(messageOf({ ours }, constraint, value, JAVA)).toBe(expected);
  });

  it("without the option, leaves the user's own entries alone", () => {
    expect(messageOf({ ours: "${value} {0} \\$" }, p.min(5, { message: "{ours}" }), 1)).toBe("$5 {0} \\$");
  });

  it("gives Java's names for attributes that a built-in lacks", () => {
    expect(messageOf({ [hibernate("EAN")]: "bad {type} code" }, identifiers.ean(), "1")).toBe("bad EAN code");
    expect(messageOf({ [jakarta("Email")]: "{regexp}" }, p.email(), "a")).toBe(".*");
  });

  it("reads Spring's numbered arguments and doubled apostrophes", () => {
    const read = readerOf({ "": { [javax("Size")]: "{0} n''a pas {2} à {1} signes", "label.name": "Nom" } });
    expect(read(p.object({ name: p.string(p.size({ min: 2, max: 5 })) }), { name: "" })).toBe(
      "Nom n'a pas 2 à 5 signes",
    );
  });

  it("takes a field's title, or else its key, for Spring's {0}", () => {
    const read = readerOf({ "": { [jakarta("NotNull")]: "{0} is missing" } });
    const schemas = [p.string().meta({ title: "Surname" }), p.string()].map((name) => p.object({ name }));
    expect(schemas.map((schema) => read(schema, {}))).toEqual(["Surname is missing", "name is missing"]);
  });

  describe.each([
    "${formatter.format('%.2f', validatedValue)}",
    "${validatedValue.length()}",
    "${value > 1 ? 's' : ''}",
    "${value ? 's' : ''}",
    "${validatedValue ? 'a' : 'b'}",
    "${value + 1}",
    "${unknown}",
    "${}",
    "${value",
  ])("%s", (expression) => {
    const entries = { [jakarta("Min")]: `at least ${expression}`, [jakarta("Max")]: "too much" };

    it("is passed over without the option, and the other entries still count", () => {
      expect([messageOf(entries, p.min(5), 1), messageOf(entries, p.max(0), 1)]).toEqual([
        "must be at least 5",
        "too much",
      ]);
    });

    it("is an error with the option, which names the file and the key", () => {
      const folder = folderOf({ _de: entries });
      expect(refusal(() => loadBundles(folder, undefined, JAVA))).toContain(
        `${join(folder, "ValidationMessages_de.properties")}: the message ${jakarta("Min")} has ${expression},`,
      );
    });
  });

  it.each([[[undefined, { dialect: "spring" }]], [[undefined, "java"]], [[undefined, null]], [[JAVA]]])(
    "refuses the arguments %j",
    (rest) => {
      expect(refusal(() => loadBundles(folderOf({ "": {} }), ...rest))).toContain('then { dialect: "java" }');
    },
  );
});
