import { expect, it } from "vitest";
import * as p from "../index.js";
import { REGISTRY_EXAMPLES } from "../testing/iban-registry.js";
import { expectVerdicts } from "../testing/verdicts.js";
import { iban } from "./index.js";

const withLastDigitChanged = (text) => text.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + 1) % 10);

it("accepts the registry's example for every country, and notices a changed or missing digit", () => {
  expect(new Set(REGISTRY_EXAMPLES.map((example) => example.slice(0, 2))).size).toBe(89);
  for (const example of REGISTRY_EXAMPLES) {
    expectVerdicts(p.string(iban({ countries: [example.slice(0, 2)] })), "iban", {
      accepts: [example, example.toLowerCase().replace(/.{4}(?=.)/g, "$& ")],
      refuses: [withLastDigitChanged(example), example.slice(0, -1)],
    });
  }
});

it("accepts letters and digits wherever the registry allows both", () => {
  const mixed = ["BY181BRB3600900000002Z00AB00", "DO08BA1R00000001212453611324", "PK22SCBL00000011234567AB"];
  expectVerdicts(p.string(iban()), "iban", { accepts: mixed, refuses: mixed.map(withLastDigitChanged) });
});
