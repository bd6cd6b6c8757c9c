import * as v from "valibot";
import { contenderAmong, failed, passed, type Variants } from "../contender.js";
import { ROLES, USERNAME, ZIP } from "../loads/flat.js";
import { SKU } from "../loads/order.js";

const integer = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const matching = (regex: RegExp) => v.pipe(v.string(), v.regex(regex));
const email = v.pipe(v.string(), v.email());

const flat = v.object({
  username: matching(USERNAME),
  zip: matching(ZIP),
  name: v.pipe(v.string(), v.minLength(2), v.maxLength(40)),
  age: integer(18, 120),
  role: v.picklist(ROLES),
  active: v.boolean(),
});
const item = v.object({
  sku: matching(SKU),
  quantity: integer(1, 99),
  price: v.pipe(v.number(), v.minValue(0)),
  gift: v.boolean(),
});
const order = v.object({ customer: flat, items: v.array(item) });
const formats = v.object({
  email,
  backup: email,
  born: v.pipe(v.string(), v.isoDate()),
  seen: v.pipe(v.string(), v.isoTimestamp()),
});

const contender = (schema: v.GenericSchema) => (input: unknown) => {
  const result = v.safeParse(schema, input);
  return result.success ? passed(result.output) : failed(result.issues);
};

export const variants: Variants = {
  Valibot: contenderAmong({ flat, varied: flat, order, formats }, contender),
};
