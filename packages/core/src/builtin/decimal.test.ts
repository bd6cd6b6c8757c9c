import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { codes, messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const NOT_NUMBERS = ["", " 1", "1 ", "1\n", ".", "-", "1,5", "0x10", "1e", "e1", "Infinity", "NaN", "١", "1_000"];

describe("decimalMin and decimalMax", () => {
  it("compare beyond the precision of a double", () => {
    expectVerdicts(p.unknown(p.decimalMin("0.1")), "decimalMin", {
      accepts: [0.1, "0.1", ".10", "+1e-1", "1.", 1n, "1e999999999"],
      refuses: ["0.09999999999999999999999", 0, -1n, "1e-999999999", "-1e999999999", ...NOT_NUMBERS],
    });
    expectVerdicts(p.unknown(p.decimalMax("-10.5")), "decimalMax", {
      accepts: [-10.5, "-010.50", -11n, "-10.500000000000000000001", `-1e${"9".repeat(400)}`],
      refuses: ["-10.499999999999999999999", -10n, 0, 11, ...NOT_NUMBERS],
    });
  });

  it("leave the bound out unless inclusive, and read -0 as 0", () => {
    const above = p.unknown(p.decimalMin(0, { inclusive: false }));
    const below = p.unknown(p.decimalMax("0", { inclusive: false }));
    expectVerdicts(above, "decimalMin", { accepts: ["1e-400"], refuses: [0, -0, "0.0", "0e5"] });
    expectVerdicts(below, "decimalMax", { accepts: ["-1e-400"], refuses: [0, -0, "-0.0"] });
    expect([...messages(above, 0), ...messages(below, 0)]).toEqual(["must be greater than 0", "must be less than 0"]);
  });

  it("refuse a bound that is no number", () => {
    expect(refusal(() => p.decimalMin("1,5"))).toBe(
      'Constraint decimalMin: write its value in decimal notation, such as "19.99"',
    );
    expect(refusal(() => p.decimalMax("1e99999999999"))).toBe(
      "Constraint decimalMax: keep its value's exponent within 1e9",
    );
  });
});

describe("digits", () => {
  it("counts the digits that matter on each side of the point", () => {
    expectVerdicts(p.unknown(p.digits({ integer: 3, fraction: 2 })), "digits", {
      accepts: [999.99, -999.99, 0, 0.01, "000999.9900", "9.9999e2", 999n],
      refuses: [1000, 0.001, 0.1 + 0.2, 1e21, 1e-7, 1000n, "1e3", "1e999999999", "1e-999999999", ...NOT_NUMBERS],
    });
    expectVerdicts(p.number(p.digits({ integer: 0, fraction: 1 })), "digits", { accepts: [0, 0.9], refuses: [1] });
  });

  it("says what fits", () => {
    expect(
      messages(p.number(p.digits({ integer: 1, fraction: 0 }), p.digits({ integer: 2, fraction: 1 })), 0.25),
    ).toEqual([
      "must be a whole number with at most 1 digit",
      "must be a number with at most 2 digits before the decimal point and 1 after it",
    ]);
  });

  it("refuses a negative count", () => {
    expect(refusal(() => p.digits({ integer: -1, fraction: 2 }))).toContain("keep integer and fraction at 0 or more");
  });
});

describe("multipleOf", () => {
  it.each([
    [0.01, [19.99, -0.07, 0, -0, 5n, "19.990", 1e21], [19.999, 0.1 + 0.2, "0.001", "1e-999999999", ...NOT_NUMBERS]],
    [1e-7, [4e-7, 1], [4.5e-7]],
    [5, [-10, 0, 15n, "1e999999999"], [-7, 2.5, 16n]],
    [3, ["9".repeat(1000), "3e999999999"], [`${"9".repeat(1000)}1`, "1e999999999"]],
    [8192, ["1e13"], ["1e12"]],
    ["0.25", [1.75, 3], [1.7]],
    ["1.00000000000000000001", ["2.00000000000000000002"], [2]],
    [10n ** 30n, [2e30, 10n ** 31n], [1e29, 10n ** 30n + 1n]],
  ])("is exact for %s", (step, accepts, refuses) => {
    expectVerdicts(p.unknown(p.multipleOf(step)), "multipleOf", { accepts, refuses });
  });

  it.each([0, -1, "0.0"])("refuses the step %j", (step) => {
    expect(refusal(() => p.multipleOf(step))).toBe("Constraint multipleOf: give it a value greater than 0");
  });
});

it("agrees with bigint arithmetic", () => {
  const decimals = (min) => fc.tuple(fc.integer({ min, max: 64 }), fc.integer({ min: -8, max: 8 }));
  const scaled = ([digits, exponent]) => BigInt(digits) * 10n ** BigInt(exponent + 8);
  fc.assert(
    fc.property(decimals(-64), decimals(1), (value, bound) => {
      const [a, b, text] = [scaled(value), scaled(bound), bound.join("e")];
      const expected = [a < b && "decimalMin", a > b && "decimalMax", a % b !== 0n && "multipleOf"].filter(Boolean);
      const schema = p.unknown(p.decimalMin(text), p.decimalMax(text), p.multipleOf(text));
      expect(codes(schema, value.join("e"))).toEqual(expected);
      expect(codes(schema, Number(value.join("e")))).toEqual(expected);
    }),
    { seed: 1, numRuns: 400 },
  );
});

it.each([p.decimalMin("1"), p.decimalMax("100"), p.digits({ integer: 4, fraction: 2 }), p.multipleOf("0.01")])(
  "names the format if the text is no number",
  (constraint) => {
    const { violations } = p.validate(p.string(constraint), "19,99");
    expect(violations.map(({ message }) => message)).toEqual(["must be a valid number, such as 1234.56"]);
  },
);

it("names the format in the reader's language, and keeps a bundle's own wording", () => {
  const messageWith = (bundle) =>
    p.createValidator({ locale: "de", bundles: [bundle] }).validate(p.string(p.decimalMax("100")), "19,99")
      .violations[0].message;
  expect(messageWith(de)).toBe("muss eine gültige Zahl sein, z. B. 1234.56");
  expect(messageWith({ locale: "de", messages: { "decimalMax.message": "zu teuer" } })).toBe("zu teuer");
});
