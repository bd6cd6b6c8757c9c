import { Ajv } from "ajv";
import ajvFormats from "ajv-formats";
import { type Contenders, failed, passed, ROLES, SKU, USERNAME, ZIP } from "../loads.js";

const object = (properties: object) => ({ type: "object", properties, required: Object.keys(properties) });

export const flat = object({
  username: { type: "string", pattern: USERNAME.source },
  zip: { type: "string", pattern: ZIP.source },
  name: { type: "string", minLength: 2, maxLength: 40 },
  age: { type: "integer", minimum: 18, maximum: 120 },
  role: { enum: ROLES },
  active: { type: "boolean" },
});

const item = object({
  sku: { type: "string", pattern: SKU.source },
  quantity: { type: "integer", minimum: 1, maximum: 99 },
  price: { type: "number", minimum: 0 },
  gift: { type: "boolean" },
});

const formatted = (format: string) => ({ type: "string", format });

export const jsonSchemas = {
  flat,
  order: object({ customer: flat, items: { type: "array", items: item } }),
  formats: object({
    email: formatted("email"),
    backup: formatted("email"),
    born: formatted("date"),
    seen: formatted("date-time"),
  }),
};

export const variants = {
  Ajv: (): Contenders => {
    const ajv = ajvFormats.default(new Ajv({ allErrors: true }));
    return Object.fromEntries(
      Object.entries(jsonSchemas).map(([load, schema]) => {
        const check = ajv.compile(schema);
        return [load, (input: unknown) => (check(input) ? passed(input) : failed(check.errors ?? []))];
      }),
    );
  },
};
