import { jsonObject, type Load, listOf, withFaults } from "./load.js";

const cells = (n: number) => listOf(20, (at) => [`cell ${n + at}`, n + at / 2, at % 2 === 0][(n + at) % 3]);

export const scalars: Load = {
  rules: "a list of 20 values, each a string, a number or a boolean",
  valid: cells,
  invalid: (n) => withFaults(cells(n), n, [null, { n }, [n]]),

  proviso: (p) => p.array(p.union([p.string(), p.number(), p.boolean()])),
  zod: (z) => z.array(z.union([z.string(), z.number(), z.boolean()])),
  ajv: {
    options: { allowUnionTypes: true },
    schema: { type: "array", items: { type: ["string", "number", "boolean"] } },
  },
};

const LAST_DIGITS = /^[0-9]{4}$/;

const card = (n: number) => ({ lastDigits: `${1000 + (n % 9000)}`, holder: `Holder ${n}` });
const transfer = (n: number) => ({ account: `CH93007620116238${10_000 + n}`, holder: `Holder ${n}` });
const voucher = (n: number) => ({ voucher: `GIFT-${n}`, cents: 500 + n });

const payments = (n: number) => listOf(20, (at) => [card, transfer, voucher][(n + at) % 3]?.(n * 20 + at));

export const union: Load = {
  rules: "a list of 20 payments of three kinds, told apart only by their fields",
  valid: payments,
  invalid: (n) =>
    withFaults(payments(n), n, [
      { ...card(n), lastDigits: "12" },
      { ...transfer(n), account: "CH93" },
      { ...voucher(n), cents: 0 },
    ]),

  proviso: (p) =>
    p.array(
      p.union([
        p.object({ lastDigits: p.string(p.pattern(LAST_DIGITS)), holder: p.string() }),
        p.object({ account: p.string(p.size({ min: 15, max: 34 })), holder: p.string() }),
        p.object({ voucher: p.string(), cents: p.integer(p.min(1)) }),
      ]),
    ),
  zod: (z) =>
    z.array(
      z.union([
        z.object({ lastDigits: z.string().regex(LAST_DIGITS), holder: z.string() }),
        z.object({ account: z.string().min(15).max(34), holder: z.string() }),
        z.object({ voucher: z.string(), cents: z.int().min(1) }),
      ]),
    ),
  ajv: {
    // The three faults, ten fields that the other members miss, and three that say that no member fits.
    errors: 16,
    schema: {
      type: "array",
      items: {
        anyOf: [
          jsonObject({ lastDigits: { type: "string", pattern: LAST_DIGITS.source }, holder: { type: "string" } }),
          jsonObject({ account: { type: "string", minLength: 15, maxLength: 34 }, holder: { type: "string" } }),
          jsonObject({ voucher: { type: "string" }, cents: { type: "integer", minimum: 1 } }),
        ],
      },
    },
  },
};
