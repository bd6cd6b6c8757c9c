import { type } from "arktype";
import { type Contenders, failed, passed, ROLES, SKU, USERNAME, ZIP } from "../loads.js";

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

export const variants = {
  ArkType: (): Contenders => ({ flat: contender(flat), order: contender(order), formats: contender(formats) }),
};
