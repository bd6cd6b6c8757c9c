import type { ConstraintOptions } from "@proviso/core";
import { flat, type Rules } from "./flat.js";
import { type Core, jsonObject, type Load, listOf } from "./load.js";

export const SKU = /^[A-Z]{3}-[0-9]{4}$/;

export const item = (n: number) => ({
  sku: `ABC-${1000 + (n % 9000)}`,
  quantity: 1 + (n % 99),
  price: (n % 500) + 0.99,
  gift: n % 5 === 0,
});

const valid = (n: number) => ({ customer: flat.valid(n), items: listOf(20, (at) => item(n * 20 + at)) });

export const order = {
  rules: "the flat object and 20 items of four fields",
  valid,
  invalid(n) {
    const { customer, items } = valid(n);
    const spoiled = items.map((one, at) =>
      at === n % 10 ? { ...one, quantity: 0 } : at === 19 - (n % 10) ? { ...one, sku: "abc" } : one,
    );
    return { customer: { ...customer, zip: "1234" }, items: spoiled };
  },

  proviso: (p: Core, rules: Rules = p, options: ConstraintOptions = {}) =>
    p.object({
      customer: flat.proviso(p, rules, options),
      items: p.array(
        p.object({
          sku: p.string(rules.pattern(SKU, options)),
          quantity: p.integer(rules.range({ min: 1, max: 99, ...options })),
          price: p.number(rules.min(0, options)),
          gift: p.boolean(),
        }),
      ),
    }),
  zod: (z) =>
    z.object({
      customer: flat.zod(z),
      items: z.array(
        z.object({
          sku: z.string().regex(SKU),
          quantity: z.int().min(1).max(99),
          price: z.number().min(0),
          gift: z.boolean(),
        }),
      ),
    }),
  ajv: {
    schema: jsonObject({
      customer: flat.ajv.schema,
      items: {
        type: "array",
        items: jsonObject({
          sku: { type: "string", pattern: SKU.source },
          quantity: { type: "integer", minimum: 1, maximum: 99 },
          price: { type: "number", minimum: 0 },
          gift: { type: "boolean" },
        }),
      },
    }),
  },
} satisfies Load;
