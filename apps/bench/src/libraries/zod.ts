import * as z from "zod";
import { type Contenders, failed, passed, ROLES, SKU, USERNAME, ZIP } from "../loads.js";

const flat = z.object({
  username: z.string().regex(USERNAME),
  zip: z.string().regex(ZIP),
  name: z.string().min(2).max(40),
  age: z.int().min(18).max(120),
  role: z.enum(ROLES),
  active: z.boolean(),
});
const item = z.object({
  sku: z.string().regex(SKU),
  quantity: z.int().min(1).max(99),
  price: z.number().min(0),
  gift: z.boolean(),
});
const order = z.object({ customer: flat, items: z.array(item) });
const formats = z.object({
  email: z.email(),
  backup: z.email(),
  born: z.iso.date(),
  seen: z.iso.datetime({ offset: true }),
});

const contenders = (prepare: (schema: z.ZodType) => z.ZodType): Contenders =>
  Object.fromEntries(
    Object.entries({ flat, order, formats }).map(([load, declared]) => {
      const schema = prepare(declared);
      const run = (input: unknown) => {
        const result = schema.safeParse(input);
        return result.success ? passed(result.data) : failed(result.error.issues);
      };
      return [load, run];
    }),
  );

export const variants = {
  Zod: () => contenders((schema) => schema),
  "Zod, compiled": () => contenders((schema) => z.compile(schema)),
};
