import {
  array,
  bigint,
  boolean,
  check,
  commaList,
  DefinitionError,
  date,
  email,
  enumOf,
  exactlyOneOf,
  file,
  group,
  instanceOf,
  integer,
  jsonText,
  lazy,
  literal,
  map,
  min,
  number,
  object,
  record,
  set,
  string,
  trim,
  tuple,
  union,
  unknown,
  variant,
} from "@proviso/core";
import { buildSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { DateTimeResolver } from "graphql-scalars";
import { describe, expect, it } from "vitest";
import { toInputTypeDefs } from "../index.js";
import { build } from "../testing/harness.js";

/** The SDL on one line, once GraphQL and the start-up match have accepted it. */
function generated(inputs, options) {
  const sdl = toInputTypeDefs(inputs, options);
  const scalars = new Set(Object.values(options?.scalars ?? {}).filter((name) => name !== "ID"));
  const declared = [...scalars].map((name) => `scalar ${name}`).join("\n");
  expect(validateSchema(build(`${declared}\n${sdl}`, { inputs }).schema)).toEqual([]);
  return sdl.replace(/\s+/g, " ").trim();
}

const serve = (I, options, sdl = "", resolvers = {}) =>
  build(`${sdl} ${toInputTypeDefs({ I }, options)} type Query { f(i: I!): Boolean }`, { inputs: { I }, resolvers });

describe("toInputTypeDefs", () => {
  const Food = object({
    name: string(trim()).meta({ description: "What it is called." }),
    category: enumOf(["fruit", "dairy"]).default("fruit"),
    quantity: integer(min(1)).default(1),
    weight: number().optional().meta({ deprecated: "Use quantity." }),
    origin: object({ country: string() }).optional(),
  }).meta({ description: "Something to eat." });

  it("declares the types", () => {
    expect(toInputTypeDefs({ FoodInput: Food })).toBe(`"Something to eat."
input FoodInput {
  "What it is called."
  name: String!
  category: FoodInputCategory! = fruit
  quantity: Int! = 1
  weight: Float @deprecated(reason: "Use quantity.")
  origin: FoodInputOrigin
}

enum FoodInputCategory {
  fruit
  dairy
}

input FoodInputOrigin {
  country: String!
}
`);
  });

  it("gives types that the same inputs enforce", async () => {
    const { violations, calls } = serve(Food);
    expect(await violations('{ f(i: { name: "a", quantity: 0 }) }')).toEqual(["i.quantity min"]);
    expect(await violations('{ f(i: { name: " a ", category: dairy }) }')).toEqual([]);
    expect(calls).toEqual([{ i: { name: "a", category: "dairy", quantity: 1 } }]);
  });

  it.each([
    [boolean(), "Boolean!"],
    [date(), "String!"],
    [string().nullable(), "String"],
    [integer().coerce(), "Int!"],
    [bigint().coerce(), "String!"],
    [string().transform(Number).pipe(integer()), "String!"],
    [jsonText(object({ n: integer() })), "String!"],
    [array(array(integer().nullable())).optional(), "[[Int]!]"],
    [commaList(set(string())), "[String!]!"],
    [set(integer()).coerce(), "[Int!]!"],
    [tuple([integer(), number()]), "[Float!]!"],
    [enumOf(["en-GB", "de"]), "String!"],
    [enumOf(["true", "false"]), "String!"],
    [enumOf([1, 2, null]), "Int"],
    [enumOf([1, 2 ** 31]), "Float!"],
    [literal(true), "Boolean!"],
    [union([literal("none"), string(email())]), "String!"],
    [union([integer(), literal(null)]), "Int"],
    [string().nullable().default(null), "String = null"],
    [boolean().default(false), "Boolean! = false"],
    [string().default(""), 'String! = ""'],
    [number().default(1e21), "Float! = 1e+21"],
    [array(string()).default(["a", "b"]), '[String!]! = ["a", "b"]'],
    [date().default(new Date(0)), 'String! = "1970-01-01T00:00:00.000Z"'],
    [integer().defaultWith(() => 1), "Int"],
    [integer().default(2 ** 31), "Int"],
    [integer().coerce().default("1"), "Int"],
    [string().default("\ud800"), "String"],
    [integer().default(1).meta({ deprecated: true }), "Int! = 1 @deprecated"],
  ])("gives a field its type (%#)", (a, expected) => {
    expect(generated({ I: object({ a }) })).toBe(`input I { a: ${expected} }`);
  });

  it("writes an object as a default", () => {
    const page = object({ size: integer().default(10), order: enumOf(["up"]), after: string().nullish() });
    expect(generated({ I: object({ page: page.default({ order: "up", after: null }) }) })).toContain(
      "page: IPage! = {order: up, after: null}",
    );
  });

  it("gives a patch no defaults", () => {
    expect(generated({ I: Food.pick(["name", "quantity"]).partial() })).toContain("name: String quantity: Int }");
  });

  const withDefault = string().default("member");
  it.each([
    ["a transform", withDefault.transform(String)],
    ["two transforms", withDefault.transform(String).transform(String)],
    ["a pipe", withDefault.pipe(string())],
    ["a lazy transform", lazy(() => withDefault.transform(String))],
    ["a transform with a default of its own", withDefault.transform(String).default("guest")],
  ])("gives the resolver of a patch no default from inside %s", async (_, role) => {
    const { violations, calls } = serve(object({ name: string(), role }).partial());
    expect([await violations('{ f(i: { name: "Ada" }) }'), calls]).toEqual([[], [{ i: { name: "Ada" } }]]);
  });

  it.each([
    [withDefault.transform(String), { role: "member" }],
    [withDefault.transform(String).optional(), {}],
    [withDefault.transform(String).defaultWith(() => "guest"), { role: "guest" }],
  ])("writes only a default that the schema itself would use (%#)", async (role, i) => {
    const { violations, calls } = serve(object({ role }));
    expect([await violations("{ f(i: {}) }"), calls]).toEqual([[], [{ i }]]);
  });

  it("documents and deprecates the values of a union of literals", () => {
    const size = union([
      literal("S").meta({ title: "Small" }),
      literal("M").meta({ deprecated: "Gone" }),
      literal("L"),
    ]);
    expect(generated({ I: object({ size: size.meta({ id: "Size" }) }) })).toBe(
      'input I { size: Size! } enum Size { "Small" S M @deprecated(reason: "Gone") L }',
    );
  });

  it("says in its description that a type is deprecated, and leaves out a title that is a template", () => {
    const I = object({ a: string().meta({ title: "{label.a}" }) }).meta({ deprecated: "Use J." });
    expect(generated({ I })).toBe('"Deprecated: Use J." input I { a: String! }');
  });

  it("makes one type of a variant", async () => {
    const Pay = variant("by", [
      object({ by: literal("card"), holder: string(), last4: string(), cents: integer().default(0) }),
      object({ by: literal("bank"), holder: string(), iban: string() }),
    ]);
    expect(generated({ Pay })).toBe(
      "input Pay { by: PayBy! holder: String! last4: String cents: Int iban: String } enum PayBy { card bank }",
    );
    expect(await serve(Pay).violations('{ f(i: { by: bank, holder: "A" }) }')).toEqual(["i.iban required"]);
  });

  it.each(['"""\n} type Evil { a: Int } #', '" @deprecated \\', "  a\r\n\tb \u0000\u2028 😀\\u0041"])(
    "keeps %j as text",
    (text) => {
      const a = string().default(text).meta({ description: text, deprecated: text });
      const type = buildSchema(toInputTypeDefs({ I: object({ a }).meta({ description: text }) })).getType("I");
      const { description, deprecationReason, astNode } = type.getFields().a;
      expect([type.description, description, deprecationReason, astNode.defaultValue.value]).toEqual(
        Array(4).fill(text),
      );
    },
  );
});

describe("the name of a nested type", () => {
  const Address = object({ city: string() }).meta({ id: "Address", description: "A place." });
  const Line = object({ n: integer(min(1)) });

  it("comes from inputs, whatever a use adds", () => {
    const I = object({
      home: Address.optional().meta({ description: "Home." }),
      lines: array(Line.with(check(Boolean))),
    });
    expect(generated({ I, AddressInput: Address, LineInput: Line })).toBe(
      'input I { "Home." home: AddressInput lines: [LineInput!]! } ' +
        '"A place." input AddressInput { city: String! } input LineInput { n: Int! }',
    );
  });

  it("is not that of an input with other fields, rules or id", () => {
    const I = object({
      a: object({ n: integer(min(2)) }),
      b: Line.partial(),
      c: Line.extend({ m: integer() }),
      d: Line.meta({ id: "Other" }),
    });
    expect(generated({ I, Line, Loose: object({ n: integer() }) })).toContain("a: IA! b: IB! c: IC! d: Other!");
  });

  it("is that of its place, each time, for a schema that has no other", () => {
    expect(generated({ I: object({ a: Line, b: Line, c: lazy(() => Line) }) })).toContain("a: IA! b: IB! c: IC!");
  });

  it("is that of the input with the most of its rules", () => {
    const Strict = Line.with(check(Boolean));
    expect(generated({ Line, Strict, I: object({ a: Strict, b: Line }) })).toContain("a: Strict! b: Line!");
  });

  it("is otherwise its id, and is declared once", () => {
    const Size = enumOf(["S", "L"]).meta({ id: "Size" });
    const inputs = {
      A: object({ at: Address, size: Size }),
      B: object({ all: array(Address), size: union([Size, literal(null)]) }),
    };
    expect(generated(inputs)).toBe(
      'input A { "A place." at: Address! size: Size! } "A place." input Address { city: String! } ' +
        "enum Size { S L } input B { all: [Address!]! size: Size }",
    );
  });
});

describe("a recursive schema", () => {
  const Tree = object({ n: integer(min(1)), children: array(lazy(() => Tree)).default([]) });

  it("refers to itself, and is enforced at any depth", async () => {
    expect(generated({ Tree })).toBe("input Tree { n: Int! children: [Tree!]! = [] }");
    expect(generated({ I: object({ tree: Tree }) })).toContain("input ITree { n: Int! children: [ITree!]! = [] }");
    expect(generated({ I: object({ tree: Tree.optional() }), Tree })).toContain("input I { tree: Tree }");
    expect(await serve(Tree).violations("{ f(i: { n: 1, children: [{ n: 0 }] }) }")).toEqual(["i.children[0].n min"]);
  });

  it("may go through another input, a variant or a transform", () => {
    const A = object({ b: lazy(() => B).optional() }).transform((a) => a);
    const B = variant("is", [
      object({ is: literal("a"), a: A }),
      object({ is: literal("b"), all: array(lazy(() => B)) }),
    ]);
    expect(generated({ A, B })).toBe("input A { b: B } input B { is: BIs! a: A all: [B!] } enum BIs { a b }");
  });

  it("keeps to itself a default that leads back to it", () => {
    const A = object({ all: array(lazy(() => A)).default([{ all: [] }]) });
    expect(generated({ A })).toBe("input A { all: [A!] }");
  });
});

describe("the option oneOf", () => {
  const fields = { id: integer(min(1)).optional(), name: string().optional() };
  const exactlyOne = (options) => exactlyOneOf({ fields: ["id", "name"], ...options });
  const By = object(fields, exactlyOne());

  it("writes @oneOf, which GraphQL then enforces beside the other rules", async () => {
    expect(generated({ By })).toBe("input By { id: Int name: String }");
    expect(generated({ I: object({ by: By.optional() }) }, { oneOf: true })).toContain(
      "input IBy @oneOf { id: Int name: String }",
    );
    const { run, violations } = serve(By, { oneOf: true });
    expect((await run('{ f(i: { id: 1, name: "a" }) }')).errors[0].message).toContain("exactly one");
    expect([await violations("{ f(i: { id: 0 }) }"), await violations("{ f(i: { id: 1 }) }")]).toEqual([
      ["i.id min"],
      [],
    ]);
  });

  it.each([
    ["no such rule", object(fields)],
    ["a further field", By.extend({ note: string().optional() })],
    ["a required field", By.required(["id"])],
    ["a default", By.extend({ id: integer().default(1).optional() })],
    ["a rule in another group", object(fields, exactlyOne({ groups: [group("Strict", { extends: [] })] }))],
    ["a warning", object(fields, exactlyOne({ payload: { severity: "warning" } }))],
  ])("leaves out an object with %s", (_, I) => {
    expect(generated({ I }, { oneOf: true })).not.toContain("@oneOf");
  });
});

describe("scalars", () => {
  it("are chosen by type, id or class", () => {
    const I = object({
      at: date(),
      big: bigint(),
      cv: file(),
      extra: record(string(), integer()),
      either: union([string(), integer()]),
      id: string().meta({ id: "UserId" }),
      link: instanceOf(URL),
    });
    const scalars = {
      date: "At",
      bigint: "Big",
      file: "File",
      record: "JSON",
      union: "JSON",
      UserId: "ID",
      URL: "Url",
    };
    expect(generated({ I }, { scalars })).toBe(
      "input I { at: At! big: Big! cv: File! extra: JSON! either: JSON! id: ID! link: Url! }",
    );
  });

  it("leave their defaults to the schema, so that introspection works", async () => {
    const I = object({ at: date().default(new Date(0)) });
    const { run, calls } = serve(I, { scalars: { date: "DateTime" } }, "scalar DateTime", {
      DateTime: DateTimeResolver,
    });
    expect((await run(getIntrospectionQuery())).errors).toBeUndefined();
    await run('{ a: f(i: {}), b: f(i: { at: "1970-01-01T00:00:01Z" }) }');
    expect(calls).toEqual([{ i: { at: new Date(0) } }, { i: { at: new Date(1000) } }]);
  });

  it.each([
    [{ Date: "DateTime" }, "scalars.Date is the id or class of no schema"],
    [{ date: "A } type B {" }, "scalars.date is not a GraphQL name"],
  ])("are refused as %j", (scalars, message) => {
    expect(() => toInputTypeDefs({ I: object({ at: date() }) }, { scalars })).toThrow(message);
  });
});

describe("what GraphQL cannot express", () => {
  const Lists = array(lazy(() => Lists));
  const twin = (field) => object({ [field]: string() }).meta({ id: "Twin" });
  it.each([
    [
      { a: bigint() },
      "I.a: GraphQL has no input type for this bigint schema: name a scalar for it, as in { scalars: { b",
    ],
    [{ a: object({ b: array(unknown()) }) }, "IA.b: GraphQL has no input type for this unknown schema"],
    [{ a: instanceOf(URL) }, "I.a: GraphQL has no input type for this URL schema"],
    [{ a: map(string(), string()) }, "I.a: GraphQL has no input type for this map schema"],
    [{ a: set(string()) }, "I.a: GraphQL has no input type for this set schema: add .coerce()"],
    [{ a: enumOf(["a", 1]) }, "I.a: GraphQL has no input type for this enum schema"],
    [{ a: literal(null) }, "I.a: GraphQL has no type whose only value is null"],
    [{ a: union([string(), integer()]) }, "I.a: a GraphQL input has one type, but this may be String or Int"],
    [{ a: tuple([string(), boolean()]) }, "I.a: a GraphQL input has one type, but this may be String or Boolean"],
    [{ a: tuple([object({ x: string() }), object({ y: string() })]) }, "I.a: a GraphQL input has one type"],
    [{ a: Lists }, "I.a: in GraphQL only an object can contain itself"],
    [{ a: object({}) }, "I.a: an input type needs at least one field"],
    [{ "a-b": string() }, "I.a-b: this is not a name that GraphQL allows"],
    [{ a: string().meta({ deprecated: true }) }, "I.a: GraphQL cannot deprecate a required field"],
    [{ a: enumOf(["x"]).meta({ id: "a.b" }) }, 'I.a: "a.b" is not a name that GraphQL allows'],
    [{ a: enumOf(["x"]).meta({ id: "String" }) }, "I.a: String is the name of a scalar"],
    [{ a: twin("x"), b: twin("y") }, "I.b: its type and a different one, at I.a, are both Twin"],
  ])("is an error that names the field (%#)", (fields, message) => {
    const generate = () => toInputTypeDefs({ I: object(fields) });
    expect(generate).toThrow(DefinitionError);
    expect(generate).toThrow(message);
  });

  it.each([
    [{ I: string() }, "I: an input type needs an object schema"],
    [undefined, "toInputTypeDefs takes schemas by the names of their types"],
    [object({ a: string() }), "toInputTypeDefs takes schemas by the names of their types"],
    [{ I: {} }, "I: The first argument must be a schema"],
    [{ "I {": object({ a: string() }) }, '"I {" is not a name'],
  ])("is an error that names the input (%#)", (inputs, message) => {
    expect(() => toInputTypeDefs(inputs)).toThrow(message);
  });
});

it("a dozen types that all refer to each other are declared once each, and match their schemas", () => {
  const names = Array.from({ length: 12 }, (_, at) => `Filter${at}`);
  const links = Object.fromEntries(names.map((name) => [name.toLowerCase(), lazy(() => inputs[name]).optional()]));
  const inputs = Object.fromEntries(names.map((name, at) => [name, object({ ...links, least: integer(min(at)) })]));
  const sdl = generated(inputs);

  expect(sdl.match(/(?<=input )\w+/g).sort()).toEqual(names.toSorted());
  expect(sdl.match(/filter3: Filter3 /g)).toHaveLength(12);
});
