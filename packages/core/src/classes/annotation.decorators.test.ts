import { describe, expect, test } from "vitest";
import { classesIn, verifySchema } from "../adapter/index.js";
import * as p from "../index.js";
import { annotation, field, fromClass, schemaOf } from "./index.js";

const found = ({ violations }) => violations.map(({ path, code }) => `${path.join(".")} ${code}`);

class CouponValidator {
  constructor(coupons) {
    this.coupons = coupons;
  }
  async isValid(code, _context, { shop }) {
    return this.coupons.has(`${shop} ${code}`);
  }
}
const validCoupon = p.defineConstraint({
  name: "validCoupon",
  mode: "async",
  attributes: { shop: p.string() },
  validatedBy: { string: fromClass(CouponValidator) },
});
const ValidCoupon = annotation(validCoupon);
const [Size, FieldsMatch] = [annotation(p.size), annotation(p.fieldsMatch)];

@FieldsMatch({ field: "coupon", match: "again" })
class Checkout {
  @Size({ max: 4 }) @ValidCoupon({ shop: "eu" }) @field(p.string()) coupon!: string;
  @field(p.string()) @ValidCoupon({ shop: "us" }) again!: string;
}

const ruleFrom = (Class, more?) =>
  p.defineConstraint({ name: "own", validatedBy: { string: fromClass(Class) }, ...more })();

test("annotations apply to fields and classes, in the written order", async () => {
  const validator = p.createValidator({ resolve: (Class) => new Class(new Set(["eu SAVE", "us SAVE", "eu EURO"])) });
  const check = async (coupon, again) => found(await validator.validateAsync(schemaOf(Checkout), { coupon, again }));
  expect(await check("SAVE", "SAVE")).toEqual([]);
  expect(await check("EURO", "EURO")).toEqual(["again validCoupon"]);
  expect(await check("UNKNOWN", "SAVE")).toEqual(["coupon size", "again fieldsMatch"]);
});

test("an annotation that is not called, or has no @field, is refused", () => {
  expect(() => {
    class Bare {
      @Size @field(p.string()) name!: string;
    }
    return Bare;
  }).toThrow("Call the annotation");
  class Alone {
    @field(p.string()) id!: string;
    @Size({ max: 1 }) name!: string;
  }
  expect(() => schemaOf(Alone)).toThrow(
    "Alone.name has @rules, but no @field here or in a parent. An annotation needs one too",
  );
  expect(() => annotation(p.email())).toThrow("annotation takes a constraint that has not been called");
});

describe("fromClass", () => {
  test("asks each validator's resolve once, for all uses and calls", async () => {
    const asked = [];
    const validatorWith = (...codes) =>
      p.createValidator({ resolve: (Class) => asked.push(Class) && new Class(new Set(codes)) });
    const [one, other] = [validatorWith("eu A", "us A"), validatorWith()];
    const verdicts = [];
    for (const validator of [one, other, one]) {
      verdicts.push((await validator.validateAsync(schemaOf(Checkout), { coupon: "A", again: "A" })).valid);
    }
    expect(verdicts).toEqual([true, false, true]);
    expect(asked).toEqual([CouponValidator, CouponValidator]);
  });

  test("makes one instance of a class that takes nothing, and gives it the context", () => {
    let made = 0;
    class NotRoot {
      #name = made++ || "root";
      isValid(name, context) {
        if (name === this.#name) context.addMessageParameter("where", context.path.join());
        return name !== this.#name;
      }
    }
    const rule = () => ruleFrom(NotRoot, { message: "{where} is reserved" });
    const { violations } = p.validate(p.object({ a: p.string(rule()), b: p.string(rule()) }), { a: "x", b: "root" });
    expect([made, violations.map(({ message }) => message)]).toEqual([1, ["b is reserved"]]);
  });

  test("serves a batch in one call", async () => {
    const calls = [];
    class Known {
      async isValid(names) {
        calls.push([...names]);
        return names.map((name) => name !== "b");
      }
    }
    const result = await p.validateAsync(p.array(p.string(ruleFrom(Known, { mode: "batch" }))), ["a", "b", "a"]);
    expect([found(result), calls]).toEqual([["1 own"], [["a", "b"]]]);
  });

  test.each([
    ["a constructor that takes arguments", CouponValidator, undefined, "CouponValidator's constructor takes arguments"],
    ["an inherited one", class Sub extends CouponValidator {}, undefined, "Sub's constructor takes arguments"],
    ["a class without isValid", class Empty {}, undefined, "Empty has no method isValid"],
    ["a resolve that finds nothing", CouponValidator, () => undefined, "What resolve returned for CouponValidator"],
    ["an async resolve", CouponValidator, () => Promise.reject(new Error()), "resolve returned a promise"],
  ])("%s is a DefinitionError in every mode", async (_, Class, resolve, message) => {
    for (const mode of ["sync", "async", "batch"]) {
      const checking = p.createValidator({ resolve }).validateAsync(p.string(ruleFrom(Class, { mode })), "A");
      await expect(checking).rejects.toMatchObject({
        name: "DefinitionError",
        message: expect.stringContaining(message),
      });
    }
  });

  test("a subclass may supply its parent's arguments", async () => {
    class Fixed extends CouponValidator {
      constructor() {
        super(new Set(["undefined A"]));
      }
    }
    expect((await p.validateAsync(p.string(ruleFrom(Fixed, { mode: "async" })), "A")).valid).toBe(true);
  });

  test("what isValid throws is the validator's fault", () => {
    class Broken {
      isValid() {
        throw new p.DefinitionError("secret");
      }
    }
    expect(() => p.validate(p.string(ruleFrom(Broken)), "A")).toThrow(p.ValidatorError);
    expect(() => fromClass(undefined)).toThrow("fromClass takes a class");
  });

  test("an adapter's start-up check finds a class that cannot be made, wherever it is", () => {
    const composed = p.defineConstraint({ name: "composed", composedOf: () => [validCoupon({ shop: "eu" })] });
    const conditional = p.object({ a: p.boolean(), b: p.string() }, p.when({ a: true }, { b: [composed()] }));
    expect(() => verifySchema(p.array(p.lazy(() => conditional)))).toThrow("use createValidator({ resolve");
    verifySchema(conditional, { validator: p.createValidator({ resolve: () => undefined }) });
    expect(classesIn(p.array(schemaOf(Checkout)))).toEqual({ data: [Checkout], validators: [CouponValidator] });
  });
});
