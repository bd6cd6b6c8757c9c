import { jsonObject, type Load, listOf } from "./load.js";

// The keys are data, so they differ from input to input.
const labels = (n: number) => Object.fromEntries(listOf(10, (at) => [`label-${(n + at * 7) % 100}`, `text ${n + at}`]));
const stock = (n: number) => Object.fromEntries(listOf(10, (at) => [`shop-${(n + at * 3) % 100}`, n + at]));

export const records: Load = {
  rules: "two records of ten entries: texts with a length, and integers with a bound",
  valid: (n) => ({ labels: labels(n), stock: stock(n) }),
  invalid: (n) => ({
    labels: { ...labels(n), [`label-${n % 100}`]: n },
    stock: { ...stock(n), [`shop-${(n + 3) % 100}`]: -1, [`shop-${(n + 21) % 100}`]: "many" },
  }),

  proviso: (p) =>
    p.object({
      labels: p.record(p.string(), p.string(p.size({ max: 60 }))),
      stock: p.record(p.string(), p.integer(p.min(0))),
    }),
  zod: (z) =>
    z.object({ labels: z.record(z.string(), z.string().max(60)), stock: z.record(z.string(), z.int().min(0)) }),
  ajv: {
    schema: jsonObject({
      labels: { type: "object", additionalProperties: { type: "string", maxLength: 60 } },
      stock: { type: "object", additionalProperties: { type: "integer", minimum: 0 } },
    }),
  },
};
