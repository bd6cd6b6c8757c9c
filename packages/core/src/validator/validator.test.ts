import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { codesOf } from "../testing/harness.js";

const Strict = p.group("Strict", { extends: [] });

test("a call's services go on top of the validator's, and class instances stay whole", () => {
  class Request {
    #plan = 5;
    get plan() {
      return this.#plan;
    }
    allows(seats) {
      return seats <= this.#plan;
    }
  }
  const seats = p.check((wanted, { services }) => wanted <= services.plan + services.bonus);
  const { validate } = p.createValidator({ services: { plan: 100, bonus: 1 } });
  const schema = p.object({ seats: p.integer(seats) });
  expect(codesOf(validate(schema, { seats: 8 }))).toEqual([]);
  expect(codesOf(validate(schema, { seats: 8 }, { services: new Request() }))).toEqual(["seats check"]);
  const asks = p.integer(p.check((wanted, { services }) => services.allows(wanted)));
  expect([5, 6].map((wanted) => validate(asks, wanted, { services: new Request() }).valid)).toEqual([true, false]);
  expect(codesOf(validate(schema, { seats: 6 }, { services: new Request() }))).toEqual([]);
});

test("a call's null hides the validator's service", () => {
  const { validate } = p.createValidator({ services: { user: "admin" } });
  const schema = p.string(p.check((_, { services }) => services.user === "admin"));
  expect([null, undefined].map((user) => validate(schema, "", { services: { user } }).valid)).toEqual([false, true]);
});

test("two validators share a schema but not their messages", () => {
  const schema = p.integer(p.min(1));
  const [first, second] = ["one", "two"].map((text) =>
    p.createValidator({ bundles: [{ messages: { "min.message": text } }] }),
  );
  expect(
    [first, first, second, second, first].map(({ validate }) => validate(schema, 0).violations[0].message),
  ).toEqual(["one", "one", "two", "two", "one"]);
});

describe("Standard Schema", () => {
  const schema = p.object({
    n: p.integer(p.min(1), p.max(5, { payload: { severity: "warning" } }), p.max(7, { groups: [Strict] })),
  });

  test("answers at once if it can, and leaves warnings out", () => {
    const standard = schema["~standard"];
    expect(standard).toMatchObject({ version: 1, vendor: "proviso" });
    expect(standard.validate({ n: 9 })).toStrictEqual({ value: { n: 9 } });
    expect(standard.validate({ n: 0 })).toMatchObject({ issues: [{ message: "must be at least 1", path: ["n"] }] });
  });

  test("answers with a promise if it is async", async () => {
    await expect(p.string(p.checkAsync(async () => true))["~standard"].validate("a")).resolves.toEqual({ value: "a" });
  });

  test("bind fixes the options, for validation and for JSON Schema", () => {
    const bound = p.createValidator().bind(schema, { groups: [Strict], coerce: true })["~standard"];
    expect(bound.validate({ n: "9" })).toMatchObject({ issues: [{ message: "must be at most 7" }] });
    expect(bound.jsonSchema.input({ target: "draft-07" }).properties.n.maximum).toBe(7);
  });

  test("a schema has no method that tRPC would call instead", () => {
    expect(["parse", "parseAsync", "validateSync", "create", "assert"].filter((name) => name in schema)).toEqual([]);
  });
});

describe("validateProperty", () => {
  const Item = p.object({
    sku: p.string(p.notBlank(), p.size({ min: 3, groups: [Strict] })),
    qty: p.integer(p.min(1)),
  });
  const lookUp = p.checkAsync(async (coupon, { parent, root }) => parent === root && coupon === root.name);
  const Order = p.object(
    {
      name: p.string(p.notBlank()),
      coupon: p.string(lookUp),
      items: p.array(Item),
      gift: Item.convertGroups([{ from: p.Default, to: Strict }]).optional(),
      pay: p.variant("by", [
        p.object({ by: p.literal("card"), last4: p.string() }),
        p.object({ by: p.literal("cash") }),
      ]),
      labels: p.record(p.string(), p.integer()),
    },
    p.check(() => false),
  );
  const order = { name: "", coupon: "x", items: [{ sku: "ok" }, { sku: "", qty: 0 }], labels: { "a.b": "" } };
  const at = (path, value = order) => codesOf(p.validateProperty(Order, value, path));

  test("checks one property and all below it, with full paths", () => {
    expect(at("name")).toEqual(["name notBlank"]);
    expect(at(["items", 1])).toEqual(["items[1].sku notBlank", "items[1].qty min"]);
    expect([at("items[1].qty"), at("items.1.qty")]).toEqual([["items[1].qty min"], ["items[1].qty min"]]);
    expect(at('labels["a.b"]')).toEqual(['labels["a.b"] type']);
    expect(p.validateProperty(Order, order, "items[0].sku")).toEqual({ valid: true, value: "ok", violations: [] });
  });

  test("follows group conversions and variants on the way", () => {
    expect(at("gift.sku", { gift: { sku: "ab" } })).toEqual(["gift.sku size"]);
    expect([at("pay.last4", { pay: { by: "card" } }), at("pay.last4", { pay: { by: "cash" } })]).toEqual([
      ["pay.last4 required"],
      [],
    ]);
  });

  test("reports a container that is in the way, unless it may be absent", () => {
    expect([at("items[0].sku", { items: 1 }), at("gift.sku")]).toEqual([["items type"], []]);
  });

  test("bad data on the way is a violation, even if a sibling is async", () => {
    expect(codesOf(p.validateProperty(p.object({ order: Order }), {}, "order.name"))).toEqual(["order required"]);
    expect(at("pay.last4", { pay: { by: { toString: 1 } } })).toEqual(["pay.by type"]);
    expect(at("items[01].qty")).toEqual(["items[1].qty min"]);
  });

  test("has an async form, whose validators see the whole input", async () => {
    expect(codesOf(await p.validatePropertyAsync(Order, order, "coupon"))).toEqual(["coupon check"]);
    expect(
      codesOf(await p.createValidator().validatePropertyAsync(Order, { name: "x", coupon: "x" }, "coupon")),
    ).toEqual([]);
  });

  test.each(["nmae", "name.length", "items.first", "gift.nope"])("refuses the path %s", (path) => {
    expect(() => at(path)).toThrow(`The schema has no property ${path}`);
  });
});

test("a property's path must be text or a list", () => {
  expect(() => p.validateProperty(p.object({}), {}, null)).toThrow(p.DefinitionError);
});

test("validateProperty finds a variant's member by a tag that is normalised, or has a default", () => {
  const schema = p.variant("by", [
    p.object({ by: p.enumOf(["mail"], p.toLowerCase()), to: p.string(p.email()) }),
    p.object({ by: p.literal("web").default("web"), to: p.string(p.url()) }),
  ]);
  const codesAt = (value) => p.validateProperty(schema, value, "to").violations.map(({ code }) => code);
  expect(codesAt({ by: "MAIL", to: "x" })).toEqual(["email"]);
  expect(codesAt({ to: "x" })).toEqual(["url"]);
  expect(p.validateProperty(schema, { by: "MAIL", to: "a@example.com" }, "to").value).toBe("a@example.com");
});
