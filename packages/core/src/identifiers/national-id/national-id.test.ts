import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { stdnum } from "stdnum";
import { expect, it } from "vitest";
import * as p from "../../index.js";
import { codes, messages } from "../../testing/harness.js";
import { expectVerdicts, refusal } from "../../testing/verdicts.js";
import { nationalId } from "./index.js";

const idOf = (country, type) => p.string(nationalId({ country, type }));

it.each([
  ["BR", "cpf", ["390.533.447-05", "39053344705"], ["390.533.447-06", "111.111.111-11"]],
  ["BR", "CNPJ", ["16.727.230/0001-97", "12.ABC.345/01DE-35"], ["16.727.230/0001-98", "00.000.000/0000-00"]],
  ["PL", "pesel", ["44051401359"], ["44051401358"]],
  ["DE", "vat", ["DE 136 695 976", "136695976"], ["DE136695978"]],
  ["FR", "vat", ["FR40303265045"], ["FR41303265045"]],
  ["NL", "vat", ["NL004495445B01"], ["NL123456789B90", "-"]],
])("checks the %s %s", (country, type, accepts, refuses) => {
  expectVerdicts(idOf(country, type), "nationalId", { accepts, refuses: ["", ...refuses] });
});

it("accepts the valid numbers of stdnum's own tests, in every country", () => {
  const sources = join(dirname(createRequire(import.meta.url).resolve("stdnum/package.json")), "src");
  for (const [country, types] of Object.entries(stdnum)) {
    const folder = join(sources, country.toLowerCase());
    const tests = readdirSync(folder).filter((name) => name.endsWith(".spec.ts"));
    const quoted = tests.flatMap((name) => readFileSync(join(folder, name), "utf8").match(/(?<=')[^'\n]+(?=')/g));
    const examples = Object.entries(types).flatMap(([type, { validate }]) =>
      quoted.filter((text) => /\p{Nd}{3}/u.test(text) && validate(text).isValid).map((text) => [type, text]),
    );
    const refused = examples.filter(([type, text]) => codes(idOf(country, type), text).length > 0);
    expect([country, examples.length > 0, refused]).toEqual([country, true, []]);
  }
});

it("refuses text that is no number, whatever the type", () => {
  for (const [country, types] of Object.entries(stdnum)) {
    for (const type of Object.keys(types)) {
      expectVerdicts(idOf(country, type), "nationalId", { accepts: [], refuses: ["", " ", "-", "a", "1".repeat(65)] });
    }
  }
});

it("names the number that it wants", () => {
  expect(messages(idOf("BR", "cpf"), "1")).toEqual(["must be a valid CPF number (BR)"]);
});

it("says which countries and types there are", () => {
  expect(refusal(() => idOf("UK", "vat"))).toMatch(/it has no rules for UK: use AD, .*, GB, /);
  expect(refusal(() => idOf("constructor", "name"))).toContain("it has no rules for constructor");
  expect(refusal(() => idOf("PL", "cpf"))).toContain("it knows no cpf in PL: use nip, pesel, regon, vat");
});
