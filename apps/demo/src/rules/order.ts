import {
  array,
  type BatchContext,
  Default,
  defineConstraint,
  integer,
  max,
  notBlank,
  type Output,
  object,
  positive,
  size,
  string,
} from "@proviso/core";
import { CheapFirst, Lookups } from "./groups.js";

interface Services {
  coupons: { existing(codes: string[]): Promise<Set<string>> };
}

/** It is called once, with the distinct codes of the whole order. */
const knownCoupon = defineConstraint({
  name: "knownCoupon",
  mode: "batch",
  validatedBy: {
    string:
      () =>
      async (codes, { services }: BatchContext<Services>) => {
        const found = await services.coupons.existing(codes);
        return codes.map((code) => found.has(code));
      },
  },
});

export const Line = object({
  product: string(notBlank()).meta({ examples: ["tea"] }),
  quantity: integer(positive(), max(100, { message: "{order.largeQuantity}", payload: { severity: "warning" } })).meta({
    description: "More than 100 is accepted with a warning.",
    examples: [2],
  }),
  coupon: string(knownCoupon({ groups: [Lookups] }))
    .optional()
    .meta({ description: "The code of a current coupon.", examples: ["WELCOME10"] }),
}).meta({ id: "OrderLine" });

/** By itself this runs no look-up, so a browser can use it. */
export const OrderFields = object({ lines: array(Line, size({ min: 1, max: 500 })) });

export const Order = OrderFields.convertGroups([{ from: Default, to: CheapFirst }]).meta({ id: "Order" });

export type Order = Output<typeof Order>;
