import { flat } from "./flat.js";
import type { Load } from "./load.js";

/** Three neighbouring fields of the six, starting at one that moves with `n`. */
const someFields = (n: number) => Object.fromEntries(Object.entries(flat.valid(n)).filter((_, at) => (at + n) % 6 < 3));

export const patch: Load = {
  rules: "the flat object with every field optional; three or more are sent",
  valid: someFields,
  invalid: (n) => ({ ...someFields(n), username: `User ${n}`, name: "x", age: 17 - (n % 10) }),

  proviso: (p) => flat.proviso(p).partial(),
  zod: (z) => flat.zod(z).partial(),
  ajv: { schema: { type: "object", properties: flat.ajv.schema.properties } },
};

const passwords = (n: number) => ({ password: `correct horse ${n}`, confirm: `correct horse ${n}` });

export const patchWithRule: Load = {
  rules: "the patch, with a password that must come with an equal confirmation; half of the valid inputs send them",
  valid: (n) => ({ ...someFields(n >> 1), ...(n % 2 ? passwords(n) : {}) }),
  invalid: (n) => ({ ...someFields(n), name: "x", age: 17 - (n % 10), ...passwords(n), confirm: `wrong horse ${n}` }),

  proviso: (p) =>
    flat
      .proviso(p)
      .extend({ password: p.string(p.size({ min: 8 })), confirm: p.string() })
      .with(p.fieldsMatch({ field: "password", match: "confirm" }))
      .partial(),
  // Zod's `.partial()` keeps no refinement, so its users add the rule afterwards.
  zod: (z) =>
    flat
      .zod(z)
      .extend({ password: z.string().min(8), confirm: z.string() })
      .partial()
      .refine(({ password, confirm }) => password === confirm, { path: ["confirm"], error: "must match password" }),
  ajv: {
    options: { $data: true },
    schema: {
      type: "object",
      properties: {
        ...flat.ajv.schema.properties,
        password: { type: "string", minLength: 8 },
        confirm: { type: "string", const: { $data: "1/password" } },
      },
      dependencies: { password: ["confirm"], confirm: ["password"] },
    },
  },
};
