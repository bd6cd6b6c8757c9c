import "reflect-metadata";
import { createServer } from "node:http";
import { createValidator, defineConstraint, object, string } from "@proviso/core";
import { fromClass } from "@proviso/core/classes";
import { json, listen, request } from "@proviso/testing/http";
import { Container, decorate, inject, injectable } from "inversify";
import { expect, onTestFinished, test } from "vitest";
import { doors } from "./testing/doors.js";

class CouponValidator {
  constructor(coupons) {
    this.coupons = coupons;
  }
  async isValid(code, _context, { shop }) {
    return this.coupons.has(`${shop} ${code}`);
  }
}
decorate([injectable()], CouponValidator);
decorate(inject("coupons"), CouponValidator, 0);

const container = new Container();
container.bind("coupons").toConstantValue(new Set(["eu SAVE"]));
container.bind(CouponValidator).toSelf();

const validCoupon = defineConstraint({
  name: "validCoupon",
  mode: "async",
  attributes: { shop: string() },
  validatedBy: { string: fromClass(CouponValidator) },
});
const Checkout = object({ coupon: string(validCoupon({ shop: "eu" })) });

test.each(Object.keys(doors))("a validator class from InversifyJS decides in %s", async (name) => {
  const handled = [];
  const validator = createValidator({ resolve: (Class) => container.get(Class) });
  const door = await doors[name](Checkout, { validator }, (value) => void handled.push(value));
  onTestFinished(() => door.close?.());
  const origin = await listen(createServer(door.listener));
  const send = async (coupon) => (await request(origin + door.path, json(door.bodyOf({ coupon })))).body;
  await send("SAVE");
  expect(door.violationsIn(await send("FREE"))).toMatchObject([{ path: ["coupon"], code: "validCoupon" }]);
  expect(handled).toEqual([{ coupon: "SAVE" }]);
});

test.each(Object.keys(doors))("one that cannot be made stops %s at start-up", async (name) => {
  await expect(async () => doors[name](Checkout, {}, () => {})).rejects.toThrow(/CouponValidator/);
});
