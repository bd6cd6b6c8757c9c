import { plainToInstance, Transform } from "class-transformer";
import * as cv from "class-validator";
import { contenderAmong, failed, passed, type Variants } from "../contender.js";
import { ROLES, USERNAME, ZIP } from "../loads/flat.js";
import { SKU } from "../loads/order.js";

type Class = new () => object;

/** Applies the decorators by hand, so that the benchmark needs no legacy compiler option. */
function decorated(fields: Record<string, PropertyDecorator[]>): Class {
  class Model {}
  for (const [field, decorators] of Object.entries(fields))
    for (const decorate of decorators) decorate(Model.prototype, field);
  return Model;
}

const nested = (Model: Class) => [Transform(({ value }) => plainToInstance(Model, value)), cv.ValidateNested()];

const Flat = decorated({
  username: [cv.Matches(USERNAME)],
  zip: [cv.Matches(ZIP)],
  name: [cv.Length(2, 40)],
  age: [cv.IsInt(), cv.Min(18), cv.Max(120)],
  role: [cv.IsIn(ROLES)],
  active: [cv.IsBoolean()],
});
const Item = decorated({
  sku: [cv.Matches(SKU)],
  quantity: [cv.IsInt(), cv.Min(1), cv.Max(99)],
  price: [cv.Min(0)],
  gift: [cv.IsBoolean()],
});
export const Order = decorated({ customer: nested(Flat), items: nested(Item) });
const Formats = decorated({
  email: [cv.IsEmail()],
  backup: [cv.IsEmail()],
  born: [cv.IsISO8601({ strict: true })],
  seen: [cv.IsRFC3339()],
});

const messagesOf = (errors: cv.ValidationError[] = []): { message: string }[] =>
  errors.flatMap(({ constraints = {}, children }) => [
    ...Object.values(constraints).map((message) => ({ message })),
    ...messagesOf(children),
  ]);

const contender = (Model: Class) => (input: unknown) => {
  const instance = plainToInstance(Model, input);
  const errors = cv.validateSync(instance);
  return errors.length === 0 ? passed(instance) : failed(messagesOf(errors));
};

export const variants: Variants = {
  "class-validator": contenderAmong({ flat: Flat, varied: Flat, order: Order, formats: Formats }, contender),
};
