import { expect, describe as suite, test } from "vitest";
import { schemaOfClass } from "../adapter/index.js";
import * as p from "../index.js";
import { codes, thrownBy } from "../testing/harness.js";
import { classOf, field, rules, schemaOf } from "./index.js";

class Address {
  @field(p.string(p.notBlank())) city!: string;
}

@rules(p.fieldsMatch({ field: "password", match: "confirm" }))
class Signup {
  @field(p.string(p.trim(), p.email())) email!: string;
  @field(p.string(p.size({ min: 4 }))) password!: string;
  @field(p.string()) confirm!: string;
  @field(p.array(schemaOf(Address)).default([])) addresses!: Address[];

  domain() {
    return this.email.split("@")[1];
  }
}

const ada = { email: "ada@example.com", password: "secret", confirm: "secret" };

const definitionError = (text) =>
  expect.objectContaining({ name: "DefinitionError", message: expect.stringContaining(text) });

suite("schemaOf", () => {
  test("gives instances, nested ones too, with the checked fields and no others", () => {
    const sent = { ...ada, email: " ada@example.com ", addresses: [{ city: "Bern", zip: 1 }], isAdmin: true };
    const signup = p.assertValid(schemaOf(Signup), sent);
    expect(signup).toBeInstanceOf(Signup);
    expect(signup.addresses[0]).toBeInstanceOf(Address);
    expect(signup.domain()).toBe("example.com");
    expect(structuredClone(signup)).toStrictEqual({ ...ada, addresses: [{ city: "Bern" }] });
  });

  test("reports fields in their order, and then the class's rules", () => {
    const sent = { email: "ada", password: "abc", confirm: "x", addresses: [{ city: " " }, {}] };
    expect(codes(schemaOf(Signup), sent)).toEqual([
      "email email",
      "password size",
      "addresses[0].city notBlank",
      "addresses[1].city notBlank",
      "confirm fieldsMatch",
    ]);
    expect(codes(schemaOf(Signup), [])).toEqual(["type"]);
  });

  test("is the same schema each time, and needs no reflect-metadata", () => {
    expect(schemaOf(Signup)).toBe(schemaOf(Signup));
    expect("getMetadata" in Reflect).toBe(false);
  });

  test("checks an instance that was made by hand", () => {
    expect(codes(schemaOf(Signup), Object.assign(new Signup(), ada, { email: "ada" }))).toEqual(["email email"]);
  });

  test("follows a class that refers to itself", () => {
    class Category {
      @field(p.string(p.notBlank())) name!: string;
      @field(p.array(p.lazy(() => schemaOf(Category))).default([])) children!: Category[];
    }
    const tree = (name) => ({ name: "a", children: [{ name: "b", children: [{ name }] }] });
    expect(p.assertValid(schemaOf(Category), tree("c")).children[0].children[0]).toBeInstanceOf(Category);
    expect(codes(schemaOf(Category), tree(""))).toEqual(["children[0].children[0].name notBlank"]);
  });

  test("gives plain data once the fields change, and instances otherwise", () => {
    const S = schemaOf(Signup);
    const prototypeOf = (schema) => Object.getPrototypeOf(p.assertValid(schema, ada));
    for (const plain of [S.partial(), S.required(), S.omit(["email"]), S.pick(["password", "confirm"]), S.extend({})]) {
      expect(prototypeOf(plain)).toBe(Object.prototype);
    }
    expect(prototypeOf(p.object({}).extend(S))).toBe(Object.prototype);
    for (const kept of [
      S.unknownKeys("reject"),
      S.with(p.notNull()),
      S.meta({ title: "A" }),
      S.optional(),
      S.coerce(),
    ]) {
      expect(prototypeOf(kept)).toBe(Signup.prototype);
    }
  });

  test("names the type after the class, unless documents could not use the name", () => {
    const { properties, $defs } = p.toJsonSchema(schemaOf(Signup));
    expect(properties.addresses.items).toEqual({ $ref: "#/$defs/Address" });
    expect($defs.Address.required).toEqual(["city"]);
    class $Odd extends Address {}
    class Home extends Address {}
    expect([$Odd, Home].map((Class) => p.describe(schemaOf(Class)).meta?.id)).toEqual([undefined, "Home"]);
  });

  test("picks the class of a variant's member", () => {
    class Card {
      @field(p.literal("card")) type!: "card";
    }
    class Cash {
      @field(p.literal("cash")) type!: "cash";
    }
    const members = [schemaOf(Card), schemaOf(Cash)];
    expect(p.assertValid(p.variant("type", members), { type: "cash" })).toBeInstanceOf(Cash);
    expect(p.assertValid(p.union(members), { type: "cash" })).toBeInstanceOf(Cash);
  });
});

suite("a subclass", () => {
  test("adds to a field with @rules, and leaves the parent as it was", () => {
    class StaffSignup extends Signup {
      @rules(p.toLowerCase(), p.endsWith("@example.com")) override email = "";
      @field(p.integer()) desk!: number;
    }
    const sent = { ...ada, email: "ada", confirm: "x" };
    expect(codes(schemaOf(StaffSignup), sent)).toEqual([
      "email email",
      "email endsWith",
      "desk required",
      "confirm fieldsMatch",
    ]);
    expect(codes(schemaOf(Signup), sent)).toEqual(["email email", "confirm fieldsMatch"]);
    const staff = p.assertValid(schemaOf(StaffSignup), { ...ada, email: " ADA@example.com", desk: 1 });
    expect([staff.constructor, staff.email]).toEqual([StaffSignup, "ada@example.com"]);
  });

  test("replaces a field with @field", () => {
    class Guest extends Signup {
      @field(p.string()) override email = "";
    }
    expect(codes(schemaOf(Guest), { ...ada, email: "ada" })).toEqual([]);
  });

  test("has its parents' rules first, and each class's in the written order", () => {
    const refusing = (message) => p.check(() => false, { message });
    @rules(refusing("1"))
    abstract class Base {}
    class Middle extends Base {
      @rules(refusing("a")) @field(p.string()) @rules(refusing("b")) name!: string;
    }
    @rules(refusing("2"))
    @rules(refusing("3"))
    class Leaf extends Middle {}
    expect(p.validate(schemaOf(Leaf), { name: "" }).violations.map(({ message }) => message)).toEqual([..."ab123"]);
  });
});

suite("@rules", () => {
  test("on a class sees the instance, and takes conditions", () => {
    @rules(
      p.check((customer) => customer.isNamed(), { path: "name" }),
      p.when({ kind: "company" }, { vat: [p.notBlank()] }),
    )
    class Customer {
      @field(p.enumOf(["person", "company"])) kind!: string;
      @field(p.string()) name!: string;
      @field(p.string().optional()) vat?: string;
      isNamed() {
        return this.name.length > 0;
      }
    }
    expect(codes(schemaOf(Customer), { kind: "person", name: "Ada" })).toEqual([]);
    expect(codes(schemaOf(Customer), { kind: "company", name: "" })).toEqual(["name check", "vat notBlank"]);
    expect(codes(schemaOf(Customer), { kind: "person" })).toEqual(["name required"]);
  });

  test("on a field with a transform sees its output", () => {
    class Post {
      @field(p.string().transform((text) => text.split(","))) @rules(p.size({ max: 2 })) tags!: string[];
    }
    expect(p.assertValid(schemaOf(Post), { tags: "one,two" }).tags).toEqual(["one", "two"]);
    expect(codes(schemaOf(Post), { tags: "a,b,c" })).toEqual(["tags size"]);
  });
});

suite("classOf", () => {
  test("makes a class of a patch, whose rules wait for their fields", () => {
    class SignupPatch extends classOf(schemaOf(Signup).partial()) {}
    const patch = p.assertValid(schemaOf(SignupPatch), { email: "ada@example.com" });
    expect([patch.constructor, patch instanceof Signup]).toEqual([SignupPatch, false]);
    expect(Object.keys(patch)).toEqual(["email"]);
    expect(codes(schemaOf(SignupPatch), { password: "secret" })).toEqual(["confirm required"]);
    expect(p.describe(schemaOf(SignupPatch)).meta).toEqual({ id: "SignupPatch" });
  });

  test("keeps what the schema says, and takes further decorators", () => {
    const Page = p.object({ size: p.integer() }).unknownKeys("reject").meta({ id: "Paging" }).coerce();
    class Same extends classOf(Page) {}
    class Search extends classOf(Page) {
      @rules(p.max(9)) override size = 0;
      @field(p.string()) text!: string;
    }
    expect(codes(schemaOf(Search), { size: "10", other: 1 })).toEqual([
      "size max",
      "text required",
      "other unknownKey",
    ]);
    const ids = [Same, Search, classOf(p.object({}))].map((Class) => p.describe(schemaOf(Class)).meta?.id);
    expect(ids).toEqual(["Paging", "Search", undefined]);
  });

  test("extends the class that the schema gives, and runs its rules once", () => {
    class StrictSignup extends classOf(schemaOf(Signup).unknownKeys("reject")) {}
    expect(p.assertValid(schemaOf(StrictSignup), ada).domain()).toBe("example.com");
    expect(codes(schemaOf(StrictSignup), { ...ada, confirm: "", x: 1 })).toEqual([
      "x unknownKey",
      "confirm fieldsMatch",
    ]);
  });
});

suite("schemaOfClass", () => {
  test("knows the classes that have fields, and nothing else", () => {
    class Inheriting extends Address {}
    const Made = classOf(p.object({}));
    for (const Class of [Address, Inheriting, Made]) expect(schemaOfClass(Class)).toBe(schemaOf(Class));
    for (const other of [class {}, Object, String, Array, () => 1, undefined, null, {}, new Address(), p.string()]) {
      expect(schemaOfClass(other)).toBeUndefined();
    }
  });
});

suite("a mistake is a DefinitionError", () => {
  test.each([
    ["schemaOf takes a class", () => schemaOf(undefined)],
    ["Empty has no @field", () => schemaOf(class Empty {})],
    ["must be a schema", () => field(Address)],
    ["Call the constraint: email()", () => rules(p.email)],
    ["classOf takes an object schema", () => classOf(p.string())],
    ["classOf takes an object schema", () => classOf(schemaOf(Address).transform(String))],
    ["is a decorator", () => field(p.string())()],
    ["cannot go on a parameter", () => field(p.string())(Address.prototype, "method", 0)],
    ["came after schemaOf had read the class", () => field(p.string())(Address.prototype, "zip")],
  ])("%s", (text, declare) => {
    expect(thrownBy(declare)).toEqual(definitionError(text));
  });

  const mistakes = {
    "A.name has @rules, but no @field"() {
      class A {
        @rules(p.notBlank()) name!: string;
      }
      return A;
    },
    "A has @rules, but no @field"() {
      @rules(p.notNull())
      class A {}
      return A;
    },
    "@rules on A.age: trim() goes on a string"() {
      class A {
        @field(p.integer()) @rules(p.trim()) age!: number;
      }
      return A;
    },
    "@rules on A: fieldsMatch names the field town"() {
      @rules(p.fieldsMatch({ field: "city", match: "town" }))
      class A extends Address {}
      return A;
    },
    "trim() is a normaliser"() {
      @rules(p.trim())
      class A extends Address {}
      return A;
    },
    "name has @field twice"() {
      class A {
        @field(p.string()) @field(p.string()) name!: string;
      }
      return A;
    },
    "@field cannot go on shared"() {
      class A extends Address {
        @field(p.string()) static shared = "";
      }
      return A;
    },
    "use @checked for a method"() {
      class A {
        @field(p.string()) name() {}
      }
      return A;
    },
    "check a computed value with @rules"() {
      class A {
        @field(p.string()) get name() {
          return "";
        }
      }
      return A;
    },
    "once the class is complete"() {
      const register = (Class) => void schemaOf(Class);
      @rules(p.notNull())
      @register
      class A extends Address {
        @field(p.string()) name!: string;
      }
      return A;
    },
  };
  test.each(Object.keys(mistakes))("%s", (text) => {
    expect(thrownBy(() => schemaOfClass(mistakes[text]()))).toEqual(definitionError(text));
  });
});
