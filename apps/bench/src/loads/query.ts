import type { Load } from "./load.js";

const SORTS = ["newest", "price", "rating"] as const;

const search = (n: number) => ({
  q: `winter boots ${n}`,
  page: 1 + (n % 40),
  ...(n % 2 ? { limit: 10 + (n % 90) } : {}),
  maxPrice: n + 0.5,
  inStock: n % 3 === 0,
  sort: SORTS[n % 3],
});

const asText = (n: number) => Object.fromEntries(Object.entries(search(n)).map(([key, value]) => [key, `${value}`]));

export const query: Load = {
  rules:
    "six query parameters, read from text: a string, two integers (one with a default), a number, a boolean and an enum",
  valid: asText,
  output: (n) => ({ limit: 20, ...search(n) }),
  invalid: (n) => ({ ...asText(n), page: "0", maxPrice: "cheap", sort: "random" }),
  // Ajv writes the numbers into its input, which would leave it nothing to read the next time.
  freshInputs: true,

  provisoOptions: { coerce: true },
  proviso: (p) =>
    p.object({
      q: p.string(p.size({ max: 100 })),
      page: p.integer(p.min(1)),
      limit: p.integer(p.range({ min: 1, max: 100 })).default(20),
      maxPrice: p.number(p.min(0)),
      inStock: p.boolean(),
      sort: p.enumOf(SORTS),
    }),
  zod: (z) =>
    z.object({
      q: z.string().max(100),
      page: z.coerce.number().int().min(1),
      limit: z.coerce.number().int().min(1).max(100).default(20),
      maxPrice: z.coerce.number().min(0),
      inStock: z.stringbool(),
      sort: z.enum(SORTS),
    }),
  ajv: {
    options: { coerceTypes: true, useDefaults: true },
    schema: {
      type: "object",
      properties: {
        q: { type: "string", maxLength: 100 },
        page: { type: "integer", minimum: 1 },
        limit: { type: "integer", minimum: 1, maximum: 100, default: 20 },
        maxPrice: { type: "number", minimum: 0 },
        inStock: { type: "boolean" },
        sort: { enum: SORTS },
      },
      required: ["q", "page", "maxPrice", "inStock", "sort"],
    },
  },
};
