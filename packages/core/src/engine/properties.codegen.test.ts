import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../index.js";
import { assumePlannable, awkwardText, cases, requests, seeded } from "../testing/arbitraries.js";
import { madeAgainBy, secondCopy } from "../testing/second-copy.js";

const limits = fc.constantFrom({}, {}, {}, { violations: 1 }, { depth: 2 }, { values: 5 });
const bothWalkers = (options) => [true, false].map((codegen) => p.createValidator({ ...options, codegen }));
const shown = (result) => ({
  ...result,
  violations: result.violations.map((violation) => ({ ...violation, value: violation.value })),
});
const flags = fc.record({ groups: requests, coerce: fc.boolean(), failFast: fc.constantFrom(false, false, true) });

test("both walkers give identical results", () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases({ portable: false }), flags, limits, ({ schema, values }, options, limits) => {
      assumePlannable(schema, options.groups, options.coerce);
      for (const value of values) {
        const [generated, closures] = bothWalkers({ limits }).map(({ validate }) =>
          shown(validate(schema, value, options)),
        );
        expect(generated).toEqual(closures);
        expect(JSON.stringify(generated)).toBe(JSON.stringify(closures));
        verdicts[generated.valid]++;
      }
    }),
    seeded(400),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(400);
});

test("a schema gives the same results in another copy's engine", async () => {
  const other = await secondCopy();
  fc.assert(
    fc.property(cases({ portable: false }), flags, limits, ({ schema, values }, options, limits) => {
      assumePlannable(schema, options.groups, options.coerce);
      const groups = options.groups.map((one) => madeAgainBy(other, one));
      for (const value of values) {
        const theirs = other.createValidator({ limits }).validate(schema, value, { ...options, groups });
        expect(shown(theirs)).toEqual(
          shown(p.createValidator({ limits, codegen: false }).validate(schema, value, options)),
        );
      }
    }),
    seeded(200),
  );
});

test("no JSON value makes validate throw, or is changed by it", () => {
  fc.assert(
    fc.property(cases({ portable: false }), fc.json(), flags, ({ schema, values }, noise, options) => {
      assumePlannable(schema, options.groups, options.coerce);
      for (const json of [noise, ...values.map((value) => JSON.stringify(value ?? null))]) {
        const input = JSON.parse(json);
        for (const { validate } of bothWalkers()) validate(schema, input, options);
        expect(JSON.stringify(input)).toBe(JSON.stringify(JSON.parse(json)));
      }
    }),
    seeded(200),
  );
});

test("keys, enum values, codes and messages stay data", () => {
  fc.assert(
    fc.property(awkwardText, awkwardText.filter(Boolean), (key, text) => {
      const message = text.replace(/[\\{}]/g, "\\$&");
      const schema = p.object({
        [key]: p.enumOf(
          [text, "other"],
          p.check((value) => value !== "other", { message, code: text }),
        ),
      });
      for (const { validate } of bothWalkers()) {
        expect(Object.entries(validate(schema, { [key]: text }).value)).toEqual([[key, text]]);
        expect(p.toWire(validate(schema, { [key]: "other" }).violations)).toEqual([
          { code: text, path: [key], message: text, severity: "error" },
        ]);
      }
    }),
    seeded(200),
  );
});
