import { jsonObject, type Load, listOf, withFaults } from "./load.js";

const CURRENCIES = ["EUR", "USD", "JPY"] as const;

const click = (n: number) => ({ type: "click", x: n % 1920, y: n % 1080 });
const view = (n: number) => ({ type: "view", page: `/articles/${n}`, seconds: (n % 60) + 0.5 });
const purchase = (n: number) => ({ type: "purchase", cents: 100 + n, currency: CURRENCIES[n % 3] });
const logout = (n: number) => ({ type: "logout", everywhere: n % 3 === 0 });

const event = (n: number) => [click, view, purchase, logout][n % 4]?.(n);
const valid = (n: number) => listOf(20, (at) => event(n * 21 + at));

export const events: Load = {
  rules: "a list of 20 events of four kinds, told apart by a tag",
  valid,
  invalid: (n) =>
    withFaults(valid(n), n, [{ ...click(n), x: -1 }, { type: "hover" }, { ...purchase(n), currency: "gold" }]),

  proviso: (p) =>
    p.array(
      p.variant("type", [
        p.object({ type: p.literal("click"), x: p.integer(p.min(0)), y: p.integer(p.min(0)) }),
        p.object({ type: p.literal("view"), page: p.string(p.size({ max: 200 })), seconds: p.number(p.min(0)) }),
        p.object({ type: p.literal("purchase"), cents: p.integer(p.min(1)), currency: p.enumOf(CURRENCIES) }),
        p.object({ type: p.literal("logout"), everywhere: p.boolean() }),
      ]),
    ),
  zod: (z) =>
    z.array(
      z.discriminatedUnion("type", [
        z.object({ type: z.literal("click"), x: z.int().min(0), y: z.int().min(0) }),
        z.object({ type: z.literal("view"), page: z.string().max(200), seconds: z.number().min(0) }),
        z.object({ type: z.literal("purchase"), cents: z.int().min(1), currency: z.enum(CURRENCIES) }),
        z.object({ type: z.literal("logout"), everywhere: z.boolean() }),
      ]),
    ),
  ajv: {
    options: { discriminator: true },
    schema: {
      type: "array",
      items: {
        type: "object",
        discriminator: { propertyName: "type" },
        oneOf: [
          jsonObject({
            type: { const: "click" },
            x: { type: "integer", minimum: 0 },
            y: { type: "integer", minimum: 0 },
          }),
          jsonObject({
            type: { const: "view" },
            page: { type: "string", maxLength: 200 },
            seconds: { type: "number", minimum: 0 },
          }),
          jsonObject({
            type: { const: "purchase" },
            cents: { type: "integer", minimum: 1 },
            currency: { enum: CURRENCIES },
          }),
          jsonObject({ type: { const: "logout" }, everywhere: { type: "boolean" } }),
        ],
      },
    },
  },
};
