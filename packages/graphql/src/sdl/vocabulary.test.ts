import * as core from "@proviso/core";
import { buildSchema, GraphQLError, validateSchema } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { build, sent } from "../testing/harness.js";

const { array, boolean, date, defineConstraint, enumOf, integer, object, string } = core;

const verdictOn = (type, directive, value, options) =>
  build(`type Query { f(v: ${type} @constraint(${directive})): Boolean }`, options).violations(
    `query ($v: ${type}) { f(v: $v) }`,
    { v: value },
  );

describe("the arguments of graphql-constraint-directive", () => {
  it.each([
    ["String", "minLength: 2", "ab", "a", "size"],
    ["String", "minLength: 1", "a", "", "size"],
    ["String", "maxLength: 2", "😀😀", "abc", "size"],
    ["String", "maxLength: 0", "", "a", "size"],
    ["ID", "minLength: 2", 12, 1, "size"],
    ["String", 'startsWith: "ab"', "abc", "cab", "startsWith"],
    ["String", 'endsWith: "ab"', "cab", "abc", "endsWith"],
    ["String", 'contains: "b"', "abc", "ac", "contains"],
    ["String", 'notContains: "b"', "ac", "abc", "notContains"],
    ["String", 'pattern: "[0-9]+"', "a1b", "ab", "pattern"],
    ["String", String.raw`pattern: "^a\\_\\-$"`, "a_-", "a_", "pattern"],
    ["String", 'fullPattern: "[0-9]+"', "12", "a1b", "pattern"],
    ["Int", "min: 1", 1, 0, "min"],
    ["Int", "max: 0", 0, 1, "max"],
    ["Float", "exclusiveMin: 0", 0.1, 0, "exclusiveMin"],
    ["Float", "exclusiveMax: 1.5", 1.4, 1.5, "exclusiveMax"],
    ["Float", "multipleOf: 0.01", 19.99, 19.999, "multipleOf"],
    ["Int", "multipleOf: 5", -10, -7, "multipleOf"],
    ["[Int]", "minItems: 1", [1], [], "size"],
    ["[Int]", "maxItems: 0", [], [1], "size"],
    ["String", 'format: "byte"', "aGk=", "a!", "base64"],
    ["String", 'format: "date"', "2031-02-28", "2031-02-30", "isoDate"],
    ["String", 'format: "date-time"', "2031-03-05T09:00:00Z", "2031-03-05", "isoDateTime"],
    ["String", 'format: "email"', "a@example.com", "a@", "email"],
    ["String", 'format: "ipv4"', "192.0.2.1", "192.0.2.256", "ipv4"],
    ["String", 'format: "ipv6"', "2001:db8::1", "2001:::1", "ipv6"],
    ["String", 'format: "uri"', "urn:isbn:1", "example.com", "uri"],
    ["String", 'format: "uuid"', "3f2b8c1e-9d4a-4b6f-8a2c-1e5d7f9b0c3a", "3f2b", "uuid"],
    ["String", 'maxLength: 1, uniqueTypeName: "Short"', "a", "ab", "size"],
  ])("%s with %s accepts %j and refuses %j", async (type, directive, good, bad, code) => {
    expect(await verdictOn(type, directive, good)).toEqual([]);
    expect(await verdictOn(type, directive, bad)).toEqual([`v ${code}`]);
  });

  it("makes one size of a minimum and a maximum, and takes errorMessage for message", async () => {
    const { run } = build(`type Query {
      f(a: String @constraint(maxLength: 4, minLength: 2), b: Int @constraint(min: 18, errorMessage: "{value} or older")): Boolean
    }`);
    const { errors } = await run('{ f(a: "x", b: 3) }');
    expect(errors[0].message).toBe("a: must have between 2 and 4 characters; b: 18 or older");
  });

  it("works with a schema that keeps its own declaration of the directive", () => {
    const schema = buildSchema(`directive @constraint(min: Float) on ARGUMENT_DEFINITION
      type Query { f(n: Int @constraint(min: 1)): Int }`);
    const { resolve } = constraintDirective().transform(schema).getQueryType().getFields().f;
    expect(() => resolve({}, { n: 0 }, {}, { path: {} })).toThrow("n: must be at least 1");
  });
});

describe("formats", () => {
  const formats = {
    email: (value) => value.endsWith("@localhost"),
    slug(value) {
      if (value === "crash") throw new Error("secret");
      if (/^[a-z]+$/.test(value)) return true;
      throw new GraphQLError(`${value} is no slug`);
    },
  };
  const { run } = build(
    `type Query { f(
      email: String @constraint(format: "email")
      slug: String @constraint(format: "slug")
      own: String @constraint(format: "slug", message: "try again")
    ): Boolean }`,
    { formats },
  );
  const messageOf = async (args) => (await run(`{ f(${args}) }`)).errors?.[0].message;

  it("replaces a standard one", async () => {
    expect(await messageOf('email: "a@localhost"')).toBeUndefined();
    expect(await messageOf('email: "a@example.com"')).toBe("email: must be in email format");
  });

  it("takes the message of a thrown GraphQLError as text, unless the directive has its own", async () => {
    expect(await messageOf('slug: "{value}"')).toBe("slug: {value} is no slug");
    expect(await messageOf('own: "A"')).toBe("own: try again");
  });

  it("treats any other error as a fault", async () => {
    expect(await messageOf('slug: "crash"')).toBe("The validator of format at slug threw an error");
  });
});

describe("constraints as arguments", () => {
  const typesOf = (options) => {
    const schema = buildSchema(`${constraintDirective(options).typeDefs} type Query { a: Int }`);
    expect(validateSchema(schema)).toEqual([]);
    const typed = (all) => Object.fromEntries(all.map(({ name, type }) => [name, `${type}`]));
    const fieldsOf = (name) => typed(Object.values(schema.getType(name).getFields()));
    return { args: typed(schema.getDirective("constraint").args), fieldsOf };
  };

  it("declares every built-in", () => {
    const names = Object.values(core).flatMap((value) => value.definition?.name ?? []);
    expect(names.length).toBeGreaterThan(45);
    const { args } = typesOf();
    expect(Object.keys(args)).toEqual(expect.arrayContaining(names));
    expect(args).toMatchObject({ notNull: "Boolean", min: "Float", pattern: "String", size: "ConstraintSizeInput" });
  });

  it.each([
    ["String", "notBlank: true", "a", " ", "notBlank"],
    ["String", "url: {}", "https://example.com", "ftp://example.com", "url"],
    ["String", 'url: { protocols: "ftp" }', "ftp://example.com", "https://example.com", "url"],
    ["String", "size: { min: 2, max: null }", "ab", "a", "size"],
    ["String", 'decimalMin: { value: "0.1", inclusive: false }', "0.11", "0.1", "decimalMin"],
    ["Int", "oneOf: [1, 2]", 2, 3, "oneOf"],
    ["String", 'oneOf: ["a", "b"]', "a", "c", "oneOf"],
    ["Boolean", "assertTrue: true", true, false, "assertTrue"],
    ["String", "past: true", "2001-01-01", "2999-01-01", "past"],
  ])("%s with %s accepts %j and refuses %j", async (type, directive, good, bad, code) => {
    expect(await verdictOn(type, directive, good)).toEqual([]);
    expect(await verdictOn(type, directive, bad)).toEqual([`v ${code}`]);
  });

  it("types a user's attributes and hands them over with their defaults", async () => {
    const given = [];
    const shift = defineConstraint({
      name: "shift",
      attributes: {
        by: enumOf(["name", "position"]),
        unit: enumOf(["a-b", "c"]).default("c"),
        since: date().optional(),
        breaks: array(object({ minutes: integer(), paid: boolean().default(false) })),
      },
      validatedBy: { string: (attributes) => given.push(attributes) && (() => true) },
    });
    const { args, fieldsOf } = typesOf({ constraints: [shift] });
    expect(args.shift).toBe("ConstraintShiftInput");
    expect(fieldsOf("ConstraintShiftInput")).toEqual({
      by: "ConstraintShiftBy!",
      unit: "String",
      since: "String",
      breaks: "[ConstraintShiftBreaksInput!]!",
    });
    const directive = 'shift: { by: name, since: "2030-01-01T00:00:00Z", breaks: { minutes: 5 } }';
    expect(await verdictOn("String", directive, "x", { constraints: [shift] })).toEqual([]);
    expect(given).toEqual([
      { by: "name", unit: "c", since: new Date("2030-01-01"), breaks: [{ minutes: 5, paid: false }] },
    ]);
  });

  it("gives a constraint with only a value that attribute's type", async () => {
    const suffix = defineConstraint({
      name: "suffix",
      message: "must end in {value}",
      attributes: { value: string() },
      validatedBy: { string: (attributes) => (value) => value.endsWith(attributes.value) },
    });
    const { run } = build('type Query { f(v: String @constraint(suffix: ".no")): Boolean }', { constraints: [suffix] });
    expect(sent(await run('{ f(v: "a.se") }')).errors).toEqual([
      {
        message: "v: must end in .no",
        locations: [{ line: 1, column: 3 }],
        path: ["f"],
        extensions: {
          code: "BAD_USER_INPUT",
          violations: [{ code: "suffix", path: ["v"], message: "must end in .no", severity: "error" }],
        },
      },
    ]);
  });
});
