import type { Load } from "./load.js";

const KINDS = ["person", "company"] as const;

const wordsOf = (text: string) => text.split(" ");

const tidy = (n: number) => ({
  kind: KINDS[n % 2],
  name: `Customer ${n}`,
  handle: `customer_${n}`,
  ...(n % 2 ? { vat: `DE${100_000_000 + n}` } : {}),
});

const valid = (n: number) => ({
  ...tidy(n),
  name: ` Customer ${n} `,
  handle: `Customer_${n}`,
  tags: `new web t${n % 9}`,
});

export const signup: Load = {
  rules:
    "two trimmed texts (one made lower case), a text that is split into a list, and a field that one kind requires",
  valid,
  output: (n) => ({ ...tidy(n), tags: ["new", "web", `t${n % 9}`] }),
  invalid: (n) => ({ ...valid(n), kind: "company", name: " x ", handle: " y ", vat: "" }),

  proviso: (p) =>
    p.object(
      {
        kind: p.enumOf(KINDS),
        name: p.string(p.trim(), p.size({ min: 2, max: 60 })),
        handle: p.string(p.trim(), p.toLowerCase(), p.size({ min: 3, max: 30 })),
        tags: p.string(p.size({ max: 100 })).transform(wordsOf),
        vat: p.string().optional(),
      },
      p.when({ kind: "company" }, { vat: [p.notEmpty()] }),
    ),
  zod: (z) =>
    z
      .object({
        kind: z.enum(KINDS),
        name: z.string().trim().min(2).max(60),
        handle: z.string().trim().toLowerCase().min(3).max(30),
        tags: z.string().max(100).transform(wordsOf),
        vat: z.string().optional(),
      })
      .refine(({ kind, vat }) => kind !== "company" || !!vat, { path: ["vat"], error: "must not be empty" }),
};
