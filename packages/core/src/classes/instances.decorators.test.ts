import { expect, describe as suite, test } from "vitest";
import { z } from "zod";
import * as p from "../index.js";
import { codes, codesAsync, thrownBy } from "../testing/harness.js";
import { classOf, field, rules, schemaOf } from "./index.js";

suite("an instance's keys", () => {
  test("leave out an absent field, whatever its initialiser, so that a patch wipes nothing", () => {
    class Patch {
      id?: number;
      source = "web";
      @field(p.string().optional()) name?: string;
      @field(p.string().optional()) role?: string = "admin";
      @field(p.string(p.emptyAsAbsent()).optional()) note?: string;
      @field(p.string().nullish()) phone?: string | null;
    }
    for (const _ of ["the first instance", "a later one"]) {
      const patch = p.assertValid(schemaOf(Patch), { id: 9, source: "sent", note: "", phone: null });
      expect({ ...patch }).toStrictEqual({ source: "web", phone: null });
    }
  });

  test("take a default from the schema, not from the initialiser", () => {
    class Page {
      @field(p.integer().default(20)) size = 1;
      @field(p.integer()) number = 1;
    }
    expect(p.assertValid(schemaOf(Page), { number: 2 }).size).toBe(20);
    expect(codes(schemaOf(Page), {})).toEqual(["number required"]);
  });

  test("may have the names that all objects inherit", () => {
    const sent = JSON.parse('{ "__proto__": { "a": 1 }, "toString": "text", "constructor": "text" }');
    const names = { toString: p.string().optional(), constructor: p.string().optional() };
    class Named extends classOf(p.object(names)) {}
    class Odd extends classOf(p.object({ ["__proto__"]: p.object({ a: p.integer() }).optional(), ...names })) {}
    const odd = p.assertValid(schemaOf(Odd), sent);
    expect(Object.getPrototypeOf(odd)).toBe(Odd.prototype);
    expect(Object.entries(odd)).toEqual(Object.entries(sent));
    expect(Object.keys(p.assertValid(schemaOf(Named), sent))).toEqual(["toString", "constructor"]);
    for (const Class of [Named, Odd]) expect(Object.keys(p.assertValid(schemaOf(Class), {}))).toEqual([]);
  });

  test("include kept keys, but none that would replace a member or the prototype", () => {
    class User {
      isAdmin = false;
      @field(p.string()) name!: string;
      mayDelete() {
        return this.isAdmin;
      }
      set role(role) {
        this.isAdmin = role === "admin";
      }
    }
    const sent = JSON.parse(`{ "name": "Ada", "colour": "red", "isAdmin": true, "mayDelete": 1, "role": "admin",
      "__proto__": { "isAdmin": true }, "constructor": 1, "toString": 1 }`);
    const user = p.assertValid(schemaOf(User).unknownKeys("keep"), sent);
    expect(Object.getPrototypeOf(user)).toBe(User.prototype);
    expect({ ...user }).toStrictEqual({ isAdmin: false, name: "Ada", colour: "red" });
    expect(user.mayDelete()).toBe(false);
  });
});

suite("constructors and setters", () => {
  test("a constructor that throws is the server's fault, even with a ValidationError", () => {
    const cause = new p.ValidationError([]);
    class Broken {
      @field(p.string()) name!: string;
      constructor() {
        throw cause;
      }
    }
    const error = thrownBy(() => p.validate(p.object({ all: p.array(schemaOf(Broken)) }), { all: [{ name: "" }] }));
    expect(error).toBeInstanceOf(p.ValidatorError);
    expect(error.message).toBe("The constructor or a setter of Broken at all[0] threw an error");
    expect(error.cause).toBe(cause);
  });

  @rules(p.check((link) => link.href !== "https://example.org/", { path: "href", reads: ["href"] }))
  class Link {
    #url?: URL;
    @field(p.string(p.notContains(" ")))
    set href(text) {
      this.#url = new URL(text);
    }
    get href() {
      return this.#url?.href;
    }
    @field(p.integer().optional()) accessor clicks;
  }

  test("a setter gets the checked value", () => {
    const link = p.assertValid(schemaOf(Link), { href: "https://example.com", clicks: 2 });
    expect([link.href, link.clicks, Object.keys(link)]).toEqual(["https://example.com/", 2, []]);
  });

  test("a setter is spared an object with an error, whose rules still see its values", () => {
    expect(codes(schemaOf(Link), { href: 5 })).toEqual(["href type"]);
    expect(codes(schemaOf(Link), { href: "no link" })).toEqual(["href notContains"]);
    expect(codes(schemaOf(Link), { href: "https://example.org/", clicks: "" })).toEqual(["clicks type", "href check"]);
  });

  test("a setter that throws is the server's fault, and the message does not quote the value", () => {
    const error = thrownBy(() => p.validate(schemaOf(Link), { href: "secret" }));
    expect([error.name, error.message]).toEqual([
      "ValidatorError",
      "The constructor or a setter of Link threw an error",
    ]);
    expect(error.cause.code).toBe("ERR_INVALID_URL");
  });

  test("a field that a subclass turns into a getter is a DefinitionError", () => {
    class Fixed extends classOf(p.object({ name: p.string() })) {
      get name() {
        return "fixed";
      }
    }
    expect(() => p.validate(schemaOf(Fixed), { name: "" })).toThrow("Fixed.name is a field with only a getter");
  });
});

suite("work after the walk", () => {
  const Upper = p
    .fromStandard(
      z
        .string()
        .optional()
        .transform(async (text) => text?.toUpperCase()),
    )
    .async();

  test("an async wrapped field is filled in before the class's rules see the instance", async () => {
    @rules(p.check((coupon) => coupon.isKnown()))
    class Coupon {
      @field(Upper) code!: string;
      @field(Upper) note?: string;
      isKnown() {
        return this.code === "SALE";
      }
    }
    const [coupon] = await p.assertValidAsync(p.array(schemaOf(Coupon)), [{ code: "sale" }]);
    expect(coupon).toBeInstanceOf(Coupon);
    expect({ ...coupon }).toStrictEqual({ code: "SALE" });
    expect(await codesAsync(schemaOf(Coupon), { code: "other" })).toEqual(["check"]);
  });

  test("a setter cannot wait for one", async () => {
    class Coupon {
      @field(Upper) accessor code;
    }
    await expect(p.validateAsync(schemaOf(Coupon), { code: "a" })).rejects.toThrow("Coupon.code cannot wait");
  });

  test("async rules get the instance and the services, in the step of their sequence", async () => {
    const Late = p.group("Late", { extends: [] });
    @rules(p.checkAsync(async (user, { services }) => !services.taken.has(user.key()), { groups: [Late] }))
    class User {
      @field(p.string(p.notBlank())) name!: string;
      key() {
        return this.name.toLowerCase();
      }
    }
    const options = { services: { taken: new Set(["ada", ""]) }, groups: [p.sequence("InTurn", [p.Default, Late])] };
    const found = (name) => codesAsync(schemaOf(User), { name }, options);
    expect([await found("Bo"), await found("Ada"), await found("")]).toEqual([[], ["check"], ["name notBlank"]]);
  });
});

suite("instances are data", () => {
  class Item {
    @field(p.string()) sku!: string;
  }

  test("uniqueElements compares them by content", () => {
    const items = [{ sku: "a" }, { sku: "b" }, { sku: "a" }];
    for (const unique of [p.uniqueElements(), p.uniqueElements({ by: "sku" })]) {
      expect(codes(p.array(schemaOf(Item), unique), items)).toEqual(["uniqueElements"]);
      expect(codes(p.array(schemaOf(Item), unique), items.slice(1))).toEqual([]);
    }
  });

  test("uniqueElements compares them by a getter, at any depth, and still refuses a misspelt name", () => {
    class Article extends Item {
      get code() {
        return { upper: this.sku.toUpperCase() };
      }
      print() {}
    }
    const lines = (by) => p.array(p.object({ article: schemaOf(Article).optional() }), p.uniqueElements({ by }));
    const sent = (...skus) => skus.map((sku) => ({ article: { sku } }));
    for (const by of ["article.code", "article.code.upper"]) {
      expect(codes(lines(by), sent("a", "A"))).toEqual(["uniqueElements"]);
      expect(codes(lines(by), sent("a", "b"))).toEqual([]);
    }
    for (const by of ["article.cod", "article.print"]) expect(() => lines(by)).toThrow("use one of sku");
    expect(() => p.array(schemaOf(Article).partial(), p.uniqueElements({ by: "code" }))).toThrow("use one of sku");
  });

  test("a field that is kept behind a getter counts as content", () => {
    class Pin {
      #digits = "";
      get digits() {
        return this.#digits;
      }
      @field(p.string()) set digits(digits: string) {
        this.#digits = digits;
      }
    }
    const [one, two] = [{ digits: "1" }, { digits: "2" }];
    const Pins = p.array(schemaOf(Pin), p.uniqueElements());
    expect([codes(Pins, [one, two]), codes(Pins, [one, one])]).toEqual([[], ["uniqueElements"]]);
    const Twice = p.object({ a: schemaOf(Pin), b: schemaOf(Pin) }, p.fieldsMatch({ field: "a", match: "b" }));
    expect([codes(Twice, { a: one, b: two }), codes(Twice, { a: one, b: one })]).toEqual([["b fieldsMatch"], []]);
  });

  test("a transform after the class gets the instance", () => {
    expect(
      p.assertValid(
        schemaOf(Item).transform((item) => item instanceof Item),
        { sku: "a" },
      ),
    ).toBe(true);
  });

  test("a default is a new instance each time", () => {
    const Order = p.object({ item: schemaOf(Item).default({ sku: "a" }) });
    const [first, second] = [{}, {}].map((sent) => p.assertValid(Order, sent).item);
    expect(first).toBeInstanceOf(Item);
    expect(first).not.toBe(second);
  });

  test("validateProperty finds their fields", () => {
    expect(p.validateProperty(p.array(schemaOf(Item)), [{ sku: 1 }], "[0].sku").violations[0].code).toBe("type");
  });
});
