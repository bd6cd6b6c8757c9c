import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { VERSION } from "./model/version.js";
import { codesOf, thrownBy } from "./testing/harness.js";
import { secondCopy } from "./testing/second-copy.js";

const [a, b] = [await secondCopy(), await secondCopy()];
const later = (answer) => ({ "~standard": { version: 1, vendor: "other", validate: async () => answer } });

describe("two copies of one version", () => {
  test("are two, with one Default", () => {
    expect(a.validate).not.toBe(b.validate);
    expect(a.Default).toBe(b.Default);
  });

  test("check each other's schemas and constraints", () => {
    const Mixed = a.object({ e: b.string(a.email()) }).extend(b.object({ n: a.integer(b.min(1)) }));
    for (const { validate } of [a, b])
      expect(codesOf(validate(Mixed, { e: "bad", n: 0 }))).toEqual(["e email", "n min"]);
  });

  test("end a run early, and do its later work, for each other", async () => {
    const Slow = a.object({
      name: a.string(a.checkAsync(async () => false)),
      wrapped: a.fromStandard(later({ value: 0 }), a.min(1)).async(),
    });
    expect(codesOf(await b.validateAsync(Slow, { name: "x", wrapped: 1 }))).toEqual(["name check", "wrapped min"]);
    expect(codesOf(b.validate(a.array(a.integer()), ["x", "y"], { failFast: true }))).toEqual(["[0] type"]);
    expect(codesOf(b.createValidator({ limits: { values: 1 } }).validate(a.array(a.integer()), [1]))).toEqual([
      "limit",
    ]);
  });

  test("tell groups by name between them, and by identity within one", () => {
    const [Strict, Namesake, Theirs] = [a, a, b].map(({ group }) => group("Strict", { extends: [] }));
    const Count = a.integer(a.min(1, { groups: [Strict] }));
    const verdicts = [Strict, Namesake, Theirs].map((one) => b.validate(Count, 0, { groups: [one] }).valid);
    expect(verdicts).toEqual([false, true, false]);
    const Converted = a.integer(a.min(1)).convertGroups([{ from: Strict, to: a.Default }]);
    expect(b.validate(Converted, 0, { groups: [Theirs] }).valid).toBe(false);
    expect(() => a.sequence("Twice", [Strict, Theirs])).toThrow("runs Strict twice");
  });

  test("do not take a user's group that is called Default for theirs", () => {
    expect(a.validate(a.integer(a.min(1)), 0, { groups: [b.group("Default", { extends: [] })] }).valid).toBe(true);
  });

  test("know each other's errors, and tell a user's subclass as usual", () => {
    class Conflict extends a.ValidationError {}
    const errors = ["ValidationError", "ReturnValueError", "DefinitionError", "ValidatorError"];
    for (const name of errors) expect(errors.filter((other) => new a[name]([]) instanceof b[other])).toEqual([name]);
    expect(new Conflict([])).toBeInstanceOf(b.ValidationError);
    expect(new Conflict([])).toBeInstanceOf(Conflict);
    for (const other of [new b.ValidationError([]), null, "text", Object.create(null)]) {
      expect(other instanceof Conflict).toBe(false);
    }
    expect({ constructor: {} } instanceof b.ValidationError).toBe(false);
  });

  test("word each other's violations with each other's bundles", () => {
    const language = { validator: a.createValidator({ bundles: [b.de] }), locale: "de" };
    expect(b.localize([a.violation(a.notNull())], language)[0].message).toBe("ist erforderlich");
    const own = a.defineConstraint({
      name: "nullOrNotBlank",
      messages: { "nullOrNotBlank.message": "mine" },
      composedOf: () => [a.email()],
      reportAsSingleViolation: true,
    });
    expect(language.validator.validate(a.string(own()), "x", { locale: "de" }).violations[0].message).toBe("mine");
  });

  test("read each other's classes", () => {
    class Parent {}
    class Child extends Parent {}
    a.field(a.string(a.email()))(Parent.prototype, "e");
    b.field(b.integer())(Child.prototype, "n");
    const Twins = a.array(b.schemaOf(Child), a.uniqueElements());
    expect(a.schemaOf(Child)).toBe(b.schemaOf(Child));
    const twin = { e: "bad", n: 1 };
    expect(codesOf(a.validate(Twins, [twin, twin]))).toEqual(["[0].e email", "[1].e email", "uniqueElements"]);
    expect(new (a.classOf(b.schemaOf(Child)))()).toBeInstanceOf(Child);
  });
});

describe("another version", () => {
  const relabelled = (declared, key) => ({ ...declared, [key]: { ...declared[key], version: "9.0.0" } });

  test("is told by the package's version", () => {
    expect(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version).toBe(VERSION);
  });

  test("cannot give this one a schema or a constraint", () => {
    const schemas = [relabelled(b.string(), "~def"), { "~node": {}, "~programs": [] }];
    const constraints = [relabelled(b.email(), "~usage"), relabelled(b.trim(), "~usage"), { "~use": {} }];
    const uses = [
      ...schemas.flatMap((schema) => [
        () => a.validate(schema, "x"),
        () => a.array(schema),
        () => a.object({}).extend(schema),
        () => a.isAsync(a.lazy(() => schema)),
      ]),
      ...constraints.map((constraint) => () => a.string(constraint)),
    ];
    for (const use of uses) {
      expect(thrownBy(use)).toMatchObject({
        name: "DefinitionError",
        message: expect.stringContaining("two versions"),
      });
    }
  });

  test("that checks no version is stopped as it reads a declaration", () => {
    expect(() => a.string()["~node"]).toThrow("two versions");
    expect(() => a.email()["~use"]).toThrow("two versions");
  });
});
