import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";

const wordedBy = (bundle, schema, value, options) =>
  p
    .createValidator({ bundles: [{ messages: bundle }] })
    .validate(schema, value, options)
    .violations.map(({ message }) => message);

describe("{label}", () => {
  const Name = p.string(p.notBlank({ message: "{label} is blank" }));

  test("is the bundle's label, else the title, else the key", () => {
    const schema = p.object({ a: Name.meta({ title: "A" }), b: Name.meta({ title: "{the.b}" }), c: Name, d: Name });
    const bundle = { "label.a": "First", "the.b": "Second" };
    const sent = { a: "", b: "", c: "", d: "" };
    expect(wordedBy(bundle, schema, sent)).toEqual(["First is blank", "Second is blank", "c is blank", "d is blank"]);
  });

  test("an element has its list's, and a variant's field that of the member that was sent", () => {
    const member = (is) => p.object({ is: p.literal(is), n: Name.meta({ title: `N of ${is}` }).transform(String) });
    const schema = p.object({
      tags: p.array(Name).meta({ title: "Tags" }),
      v: p.variant("is", [member("a"), member("b")]),
    });
    expect(messages(schema, { tags: [""], v: { is: "b", n: "" } })).toEqual(["Tags is blank", "N of b is blank"]);
    expect(p.validateProperty(schema, { tags: [""] }, "tags[0]").violations[0].message).toBe("Tags is blank");
  });

  test("reaches the engine's own messages, and message functions", () => {
    const schema = p.object({ a: p.string().meta({ title: "A" }), b: p.string(), c: p.string() });
    const bundle = { "required.message": "{label} is missing", "type.string": ({ label }) => `${label}?` };
    expect(wordedBy(bundle, schema, { c: 1 })).toEqual(["A is missing", "b is missing", "c?"]);
  });

  test("gives way to a parameter or a message of that name", () => {
    expect(wordedBy({ label: "It" }, p.object({ a: Name }), { a: "" })).toEqual(["It is blank"]);
  });

  test("a client's key stays text", () => {
    expect(messages(p.record(p.string(), Name), { "{validatedValue}": " " })).toEqual(["{validatedValue} is blank"]);
  });

  test("messages across fields use labels", () => {
    const fields = { a: p.string().optional().meta({ title: "Email" }), b: p.string().optional() };
    const schema = p.object(fields, p.atLeastOneOf({ fields: ["a", "b"] }));
    expect(wordedBy({ "label.b": "Phone" }, schema, {})).toEqual(["at least one of Email and Phone is required"]);
    expect(p.validate(schema, {}).violations[0].attributes).toEqual({ fields: ["a", "b"] });
  });
});

test("{name:or} joins a list with or", () => {
  expect(messages(p.string(p.oneOf(["a", "b"], { message: "{value:or}; {value}; {other:or}" })), "c")).toEqual([
    "a or b; a and b; {other:or}",
  ]);
});

test("a message for one field goes by its path, then its name, unless the use has its own", () => {
  const name = p.string(p.size({ min: 2 }));
  const own = p.string(p.size({ min: 2, message: "own" }));
  const schema = p.object({
    name,
    other: name,
    pets: p.array(p.object({ name })),
    car: p.object({ name: own, id: name }),
  });
  const bundle = { "size.at.name": "name {min}", "size.at.pets.name": "pet", "required.at.id": "which?" };
  expect(wordedBy(bundle, schema, { name: "", other: "", pets: [{ name: "" }], car: { name: "" } })).toEqual([
    "name 2",
    "must have at least 2 characters",
    "pet",
    "own",
    "which?",
  ]);
});
