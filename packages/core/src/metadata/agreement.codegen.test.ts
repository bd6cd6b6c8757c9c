import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../index.js";
import { assumePlannable, cases, requests, seeded } from "../testing/arbitraries.js";

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("Ajv, given the %s export, agrees with every verdict", (target, Dialect) => {
  const ajv = new Dialect({ strict: false });
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases({ portable: true }), requests, ({ schema, values }, groups) => {
      assumePlannable(schema, groups);
      const exported = p.toJsonSchema(schema, { groups, target });
      fc.pre(!JSON.stringify(exported).includes("x-constraints"));
      const accepts = ajv.compile(exported);
      for (const json of values.map((value) => JSON.stringify(value ?? null))) {
        const { valid } = p.validate(schema, JSON.parse(json), { groups });
        expect(accepts(JSON.parse(json)), `${json} against ${JSON.stringify(exported)}`).toBe(valid);
        verdicts[valid]++;
      }
    }),
    seeded(300),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});
