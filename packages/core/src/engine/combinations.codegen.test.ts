import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../index.js";
import { seeded } from "../testing/arbitraries.js";
import { assumeDeclarable, build, outlines, randomFrom, valueFor } from "../testing/outlines.js";

const valuesFor = (outline, seed) => {
  const random = randomFrom(seed);
  return Array.from({ length: 12 }, () => valueFor(outline, outline, random, 2));
};

test.each([
  { mode: "async" },
  { mode: "batch" },
  { wrapsAsync: true },
  { mode: "async", wrapsAsync: true },
  { lazyFields: true },
])("no verdict or output changes with %o", async (change) => {
  const verdicts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(outlines, fc.nat(), fc.boolean(), async (outline, seed, coerce) => {
      const [now, later] = [{}, change].map((how) => assumeDeclarable(build(outline, how), { coerce }));
      for (const input of valuesFor(outline, seed)) {
        const { valid, value } = p.validate(now, structuredClone(input), { coerce });
        const awaited = await p.validateAsync(later, structuredClone(input), { coerce });
        expect({ valid: awaited.valid, value: awaited.value }, JSON.stringify(input)).toStrictEqual({ valid, value });
        verdicts[valid]++;
      }
    }),
    seeded(250),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test("generated code gives the closures' violations and output", () => {
  const closures = p.createValidator({ codegen: false });
  fc.assert(
    fc.property(outlines, fc.nat(), fc.boolean(), (outline, seed, coerce) => {
      const schema = assumeDeclarable(build(outline), { coerce });
      for (const input of valuesFor(outline, seed)) {
        const [generated, walked] = [p, closures].map(({ validate }) =>
          validate(schema, structuredClone(input), { coerce }),
        );
        expect(generated, JSON.stringify(input)).toStrictEqual(walked);
      }
    }),
    seeded(250),
  );
});

test("what Proviso accepts, its JSON Schema accepts", async () => {
  const ajv = new Ajv2020({ strict: false, code: { optimize: false }, validateSchema: false });
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(outlines, fc.nat(), fc.boolean(), async (outline, seed, wrapsAsync) => {
      const schema = assumeDeclarable(build(outline, { wrapsAsync }));
      const exported = p.toJsonSchema(schema);
      const accepts = ajv.compile(exported);
      for (const json of valuesFor(outline, seed).map((value) => JSON.stringify(value ?? null))) {
        if (!(await p.validateAsync(schema, JSON.parse(json))).valid) continue;
        expect(accepts(JSON.parse(json)), `${json} against ${JSON.stringify(exported)}`).toBe(true);
        accepted++;
      }
    }),
    seeded(300),
  );
  expect(accepted).toBeGreaterThan(500);
});

const sizeOf = (value) =>
  typeof value === "object" && value ? Object.values(value).reduce((sum, inner) => sum + sizeOf(inner), 1) : 1;

const partsOf = (outline) => JSON.stringify(outline).match(/"kind"|"salt"|"inTurn"/g).length;

test("the validator calls and the values counted are linear in the size of the input", () => {
  let deepInputs = 0;
  // Two members that both recur, the first of which fails only once it has walked all below it.
  const recurring = (one, steps) => ({
    ...one,
    fields: [...one.fields.slice(0, 2), { kind: "self", steps: [] }],
    steps,
  });
  const recursive = outlines.map((outline) => {
    const [first, second = first] = outline.members ?? [outline];
    return { kind: "union", members: [recurring(first, ["never"]), recurring(second, second.steps)], steps: [] };
  });
  fc.assert(
    fc.property(recursive, fc.nat(), fc.constantFrom(0, 0.01), (outline, seed, faults) => {
      let calls = 0;
      const schema = assumeDeclarable(build(outline, { onCall: () => calls++, failsOneIn: 1009 }));
      const input = valueFor(outline, outline, randomFrom(seed), 60, faults);
      // No part of the schema has more to do than to look at each value, and at the fields that it lacks.
      const most = partsOf(outline) * sizeOf(input);
      const { violations } = p.createValidator({ limits: { values: 2 * most, depth: 1000 } }).validate(schema, input);
      expect(violations.filter(({ attributes }) => attributes.limit === "values")).toEqual([]);
      expect(calls).toBeLessThanOrEqual(most);
      if (sizeOf(input) > 60) deepInputs++;
    }),
    seeded(200),
  );
  expect(deepInputs).toBeGreaterThan(50);
});
