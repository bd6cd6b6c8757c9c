import * as z from "zod";
import { failed, passed, type Variants } from "../contender.js";
import { loads } from "../loads/index.js";

const contender = (schema: z.ZodType) => (input: unknown) => {
  const result = schema.safeParse(input);
  return result.success ? passed(result.data) : failed(result.error.issues);
};

export const variants: Variants = {
  Zod: (name) => contender(loads[name].zod(z)),
  "Zod, compiled": (name) => contender(z.compile<z.ZodType>(loads[name].zod(z))),
};
