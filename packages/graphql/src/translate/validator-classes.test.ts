import { createValidator, defineConstraint, object, string } from "@proviso/core";
import { fromClass } from "@proviso/core/classes";
import { buildSchema, graphqlSync } from "graphql";
import { expect, test } from "vitest";
import { constraintDirective } from "../index.js";

class CouponValidator {
  constructor(coupons) {
    this.coupons = coupons;
  }
  isValid(code) {
    return this.coupons.includes(code);
  }
}
const coupon = defineConstraint({ name: "coupon", validatedBy: { string: fromClass(CouponValidator) } });
const voucher = defineConstraint({ name: "voucher", composedOf: () => [coupon()] });

function start(sdl, options = {}) {
  const { typeDefs, transform } = constraintDirective({ constraints: [coupon, voucher], ...options });
  return transform(buildSchema(`${typeDefs} ${sdl}`));
}

const NEEDS_RESOLVE =
  "CouponValidator's constructor takes arguments: use createValidator({ resolve: (Class) => instance })";
const ON_ARGUMENT = "type Query { pay(code: String @constraint(coupon: true)): Int }";

test.each([
  ["Query.pay(code:)", ON_ARGUMENT],
  ["Query.pay(code:)", 'type Query { pay(code: String = "SAVE" @constraint(coupon: true)): Int }'],
  ["Cart.code", "input Cart { code: String @constraint(voucher: true) } type Query { pay(cart: Cart): Int }"],
  ["Query.code", "type Query { code: String @constraint(coupon: true) }"],
  ["Code", "scalar Code @constraint(coupon: true) type Query { pay(code: Code): Int }"],
])("a validator class that cannot be made is a mistake at %s (%#)", (coordinate, sdl) => {
  expect(() => start(sdl)).toThrow(expect.objectContaining({ message: `${coordinate}: ${NEEDS_RESOLVE}` }));
});

test("so is one in a schema of inputs", () => {
  const inputs = { Cart: object({ code: string(coupon()) }) };
  expect(() => start("input Cart { code: String! } type Query { pay(cart: Cart): Int }", { inputs })).toThrow(
    `inputs: ${NEEDS_RESOLVE}`,
  );
});

test("one that no directive uses need not be made", () => {
  expect(start("type Query { ready: Boolean }").getQueryType().name).toBe("Query");
});

test("one that the validator resolves decides", () => {
  const schema = start(ON_ARGUMENT, { validator: createValidator({ resolve: (Class) => new Class(["SAVE"]) }) });
  const errorsFor = (code) => graphqlSync({ schema, source: `{ pay(code: "${code}") }` }).errors;
  expect(errorsFor("SAVE")).toBeUndefined();
  expect(errorsFor("FREE")[0].extensions.violations).toMatchObject([{ code: "coupon" }]);
});
