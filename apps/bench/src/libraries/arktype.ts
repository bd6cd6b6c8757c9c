import { type Type, type } from "arktype";
import { contenderAmong, failed, passed, type Variants } from "../contender.js";
import { ROLES, USERNAME, ZIP } from "../loads/flat.js";
import { SKU } from "../loads/order.js";

const flat = type({
  username: USERNAME,
  zip: ZIP,
  name: "2 <= string <= 40",
  age: "18 <= number.integer <= 120",
  role: type.enumerated(...ROLES),
  active: "boolean",
});
const item = type({ sku: SKU, quantity: "1 <= number.integer <= 99", price: "number >= 0", gift: "boolean" });
const order = type({ customer: flat, items: item.array() });
const formats = type({
  email: "string.email",
  backup: "string.email",
  born: "string.date.iso",
  seen: "string.date.iso",
});

const contender = (schema: (input: unknown) => unknown) => (input: unknown) => {
  const result = schema(input);
  return result instanceof type.errors ? failed([...result]) : passed(result);
};

export const variants: Variants = {
  ArkType: contenderAmong({ flat, varied: flat, order, formats }, contender),
  "ArkType, deleting undeclared keys": contenderAmong({ flat, order }, (schema: Type<object>) =>
    contender(schema.onDeepUndeclaredKey("delete")),
  ),
};
