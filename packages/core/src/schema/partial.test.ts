import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { codes, messages } from "../testing/harness.js";

const asText = { coerce: true };

describe("a deep patch", () => {
  const Address = p.object({ city: p.string(p.notBlank()), zip: p.string().default("0") });

  test("makes nested objects patches, but replaces lists, records and transformed objects whole", () => {
    const Patch = p
      .object({
        home: Address.nullable(),
        others: p.array(Address),
        byName: p.record(p.string(), Address),
        label: Address.transform(({ city }) => city),
      })
      .partial({ deep: true });
    expect(p.assertValid(Patch, { home: { city: "Bern" } })).toEqual({ home: { city: "Bern" } });
    expect(p.assertValid(Patch, { home: null })).toEqual({ home: null });
    expect(codes(Patch, { home: {}, others: [{}], byName: { a: {} }, label: {} })).toEqual([
      "others[0].city notBlank",
      "byName.a.city notBlank",
      "label.city notBlank",
    ]);
    expect(p.toJsonSchema(Patch).properties.home.required).toBe(undefined);
  });

  test("follows an object that contains itself", () => {
    const Person = p.object({ name: p.string(), age: p.integer(), boss: p.lazy(() => Person).nullable() });
    const Patch = Person.partial({ deep: true });
    expect(codes(Patch, { boss: { boss: { boss: { age: "x" } } } })).toEqual(["boss.boss.boss.age type"]);
    expect(p.describe(Patch).fields.boss.fields.boss.type).toBe("reference");
  });

  test("keeps a nested object's rules, and leaves whole what an outer rule reads", () => {
    const Login = p.object({ a: p.string(), b: p.string() }, p.fieldsMatch({ field: "a", match: "b" }));
    expect(codes(p.object({ login: Login }).partial({ deep: true }), { login: { a: "x" } })).toEqual([
      "login.b required",
    ]);
    const inBern = p.check(({ home }) => home.city.startsWith("B"), { reads: ["home"] });
    expect(codes(p.object({ home: Address }, inBern).partial({ deep: true }), { home: {} })).toEqual([
      "home.city notBlank",
    ]);
    const Opaque = p.object({ home: Address.with(p.check(() => true)) });
    expect(() => Opaque.partial({ deep: true })).toThrow("check cannot be kept");
  });
});

describe("an empty field of a patch", () => {
  const Profile = p.object({
    name: p.string(p.notBlank()),
    bio: p.string().optional(),
    age: p.integer().nullish(),
    seats: p.integer(),
    floor: p.integer().optional(),
    limit: p.lazy(() => p.integer().default(20)),
    inner: p.object({ size: p.integer().nullable() }),
  });
  const Edit = Profile.partial({ deep: true, keepEmpty: true });

  test("changes nothing as a rule", () => {
    expect(p.assertValid(Profile.partial(), { name: "", age: "", seats: "" }, asText)).toEqual({});
  });

  test.each([
    ["a transform", (field) => field.transform((value) => value)],
    ["a lazy transform", (field) => p.lazy(() => p.lazy(() => field).transform((value) => value))],
    ["a union", (field) => p.union([field, p.boolean()])],
  ])("counts as sent behind %s too", (_, wrap) => {
    const patchOf = (field) => p.object({ a: wrap(field) }).partial({ keepEmpty: true });
    expect(codes(patchOf(p.string(p.notBlank()).optional()), { a: "" }, asText)).toEqual(["a notBlank"]);
    expect(codes(patchOf(p.string(p.notBlank()).default("d")), { a: "" }, asText)).toEqual(["a notBlank"]);
    expect(p.assertValid(patchOf(p.number().nullish()), { a: "" }, asText)).toEqual({ a: null });
  });

  test("counts as sent with keepEmpty", () => {
    const input = { bio: "", age: "", floor: "", limit: "", inner: { size: "" } };
    expect(p.assertValid(Edit, input, asText)).toEqual({ bio: "", age: null, limit: 20, inner: { size: null } });
    expect(messages(Edit, { name: "", seats: "" }, asText)).toEqual(["must not be blank", "is required"]);
    expect(p.assertValid(Edit, {}, asText)).toEqual({});
    expect(p.describe(Edit).fields.age.keepEmpty).toBe(true);
  });
});

describe("emptyAsNull", () => {
  const Backup = p.string(p.trim(), p.emptyAsNull(), p.email()).nullable();

  test.each([
    ["as it is", Backup],
    ["when optional", Backup.optional()],
    ["with a default", Backup.default("a@example.com")],
    ["before a transform", Backup.transform((text) => text).optional()],
    ["in a union", p.union([Backup, p.integer()]).optional()],
  ])("clears a field %s, and in a patch", (_, backup) => {
    const Whole = p.object({ backup });
    for (const [schema, text, coerce] of [Whole, Whole.partial()].flatMap((one) => [
      [one, "", true],
      [one, "", false],
      [one, " ", true],
    ])) {
      expect(p.assertValid(schema, { backup: text }, { coerce })).toEqual({ backup: null });
    }
  });

  test("holds for an empty default", () => {
    expect(p.assertValid(Backup.default(""), undefined)).toBe(null);
  });

  test("needs a nullable schema", () => {
    expect(() => p.validate(p.string(p.emptyAsNull()).optional(), "x")).toThrow(
      "emptyAsNull() gives null: add .nullable()",
    );
  });
});

test("deep patches may contain themselves and each other", () => {
  const Folder = p
    .object({ name: p.string(), parent: p.lazy(() => Folder), owner: p.lazy(() => Owner) })
    .partial({ deep: true });
  const Owner = p
    .object({ age: p.integer().nullable(), home: p.lazy(() => Folder) })
    .partial({ deep: true, keepEmpty: true });
  const patch = { parent: { parent: { owner: { home: { owner: { age: null } } } } } };
  expect(p.assertValid(Folder, patch)).toEqual(patch);
  expect(codes(Folder, { parent: { owner: { home: { name: 1 } } } })).toEqual(["parent.owner.home.name type"]);
  expect(p.assertValid(Owner, { home: { parent: { name: "" } } }, { coerce: true })).toEqual({
    home: { parent: { name: "" } },
  });
});

test("deep patches that contain each other cannot disagree about empty fields", () => {
  const Kept = p.object({ other: p.lazy(() => Dropped) }).partial({ deep: true, keepEmpty: true });
  const Dropped = p.object({ other: p.lazy(() => Kept) }).partial({ deep: true, keepEmpty: false });
  expect(() => p.validate(Kept, {})).toThrow(p.DefinitionError);
});
