import { expect, test } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { thrownBy } from "../testing/harness.js";
import { localize } from "./localize.js";

const taken = p.defineConstraint({
  name: "taken",
  messages: { "taken.message": "{name} is taken" },
  validatedBy: { string: () => () => true },
});
const validator = p.createValidator({
  bundles: [de, { locale: "de", messages: { "taken.at.user": "{name} ist vergeben" } }],
});
const inGerman = (violations) => localize(violations, { validator, locale: "de" }).map(({ message }) => message);

test("violation() has the constraint's code, payload and message", () => {
  const made = p.violation(taken({ payload: { status: 409 } }), ["user"], { name: "{ada}" });
  expect(p.toWire([made])).toEqual([{ code: "taken", path: ["user"], message: "{ada} is taken", severity: "error" }]);
  expect(p.statusOf([made])).toBe(409);
  expect(inGerman([made])).toEqual(["{ada} ist vergeben"]);
  expect(made.message).toBe("{ada} is taken");
  expect(() => p.violation(taken)).toThrow("Call the constraint: taken()");
});

test("a violation that was built by hand, or by a call of validate, keeps its message", () => {
  const made = p.violation(p.notNull(), "a");
  expect(inGerman([{ ...made, message: "mine" }, ...p.validate(p.string(), undefined).violations])).toEqual([
    "mine",
    "is required",
  ]);
});

test("a constrained function's violations are worded again, unless it was given a language", async () => {
  const parameters = p.object({ n: p.integer(p.min(1)) });
  const refusal = (options) => thrownBy(() => p.constrained(() => {}, { parameters, ...options })(0)).violations;
  const own = p.createValidator({ bundles: [{ locale: "de", messages: { "min.message": "zu klein" } }] });
  expect(inGerman([...refusal(), ...refusal()])).toEqual(Array(2).fill("muss mindestens 1 sein"));
  expect(localize(refusal(), { validator, locale: "de" })[0].value).toBe(0);
  expect(inGerman(refusal({ validator: own }))).toEqual(["zu klein"]);
  expect(inGerman(refusal({ locale: "en" }))).toEqual(["must be at least 1"]);

  const looked = p.object({ n: p.integer(p.checkAsync(async () => false)) });
  const error = await p
    .constrained(async () => {}, { parameters: looked })(0)
    .catch((thrown) => thrown);
  expect(inGerman(error.violations)).toEqual(["ist ungültig"]);
});
