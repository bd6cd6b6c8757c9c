import * as p from "@proviso/core";
import { type Contenders, failed, passed, ROLES, SKU, USERNAME, ZIP } from "../loads.js";

const builtIn: Rules = { pattern: p.pattern, size: p.size, range: p.range, min: p.min };

type Rules = typeof userDefined;

/** The same rules as a user would define them. */
const userDefined = {
  pattern: (regex: RegExp, options: p.ConstraintOptions) =>
    p.defineConstraint({
      name: "shaped",
      message: "has the wrong shape",
      composedOf: () => [p.pattern(regex)],
      reportAsSingleViolation: true,
    })(options),
  size: p.defineConstraint({
    name: "length",
    message: "must have {min} to {max} characters",
    attributes: { min: p.integer(), max: p.integer() },
    validatedBy: {
      string:
        ({ min, max }) =>
        (value) =>
          value.length >= min && value.length <= max,
    },
  }),
  range: p.defineConstraint({
    name: "between",
    message: "must be from {min} to {max}",
    attributes: { min: p.number(), max: p.number() },
    validatedBy: {
      number:
        ({ min, max }) =>
        (value) =>
          value >= min && value <= max,
    },
  }),
  min: p.defineConstraint({
    name: "atLeast",
    message: "must be {value} or more",
    attributes: { value: p.number() },
    validatedBy: {
      number:
        ({ value: bound }) =>
        (value) =>
          value >= bound,
    },
  }),
};

/** The regex engine runs every time, where the built-in `pattern` often has a faster way. */
const withRegExp: Rules = {
  ...userDefined,
  pattern: (regex, options) =>
    p.defineConstraint({
      name: "shaped",
      message: "has the wrong shape",
      validatedBy: { string: () => (value) => regex.test(value) },
    })(options),
};

/** Each range reads its context, which the others are spared. */
const withContext: Rules = {
  ...userDefined,
  range: p.defineConstraint({
    name: "between",
    message: "must be from {min} to {max}",
    attributes: { min: p.number(), max: p.number() },
    validatedBy: {
      number:
        ({ min, max }) =>
        (value, context) =>
          context.locale !== "" && value >= min && value <= max,
    },
  }),
};

export function schemas({ pattern, size, range, min }: Rules = builtIn, options: p.ConstraintOptions = {}) {
  const flat = p.object({
    username: p.string(pattern(USERNAME, options)),
    zip: p.string(pattern(ZIP, options)),
    name: p.string(size({ min: 2, max: 40, ...options })),
    age: p.integer(range({ min: 18, max: 120, ...options })),
    role: p.enumOf(ROLES),
    active: p.boolean(),
  });
  const item = p.object({
    sku: p.string(pattern(SKU, options)),
    quantity: p.integer(range({ min: 1, max: 99, ...options })),
    price: p.number(min(0, options)),
    gift: p.boolean(),
  });
  const formats = p.object({
    email: p.string(p.email()),
    backup: p.string(p.email()),
    born: p.string(p.isoDate()),
    seen: p.string(p.isoDateTime()),
  });
  return { flat, order: p.object({ customer: flat, items: p.array(item) }), formats };
}

const count = (result: p.Result<unknown>) => (result.valid ? passed(result.value) : failed(result.violations));

function contenders(
  all: ReturnType<typeof schemas>,
  run: (schema: p.AnySchema, input: unknown) => p.Result<unknown>,
): Contenders {
  return Object.fromEntries(
    Object.entries(all).map(([load, schema]) => [load, (input: unknown) => count(run(schema, input))]),
  );
}

const Checkout = p.group("Checkout", { extends: [p.Default] });
const grouped = { groups: [Checkout] };
// The options and their array are made for each call, as callers write them.
const inGroup = (schema: p.AnySchema, input: unknown) => p.validate(schema, input, { groups: [Checkout] });

export const variants = {
  Proviso: () => contenders(schemas(), p.validate),
  "Proviso, user-defined": () => contenders(schemas(userDefined), p.validate),
  "Proviso, own RegExp": () => contenders(schemas(withRegExp), p.validate),
  "Proviso, reading the context": () => contenders(schemas(withContext), p.validate),
  "Proviso, grouped": () => contenders(schemas(builtIn, grouped), inGroup),
  "Proviso, user-defined and grouped": () => contenders(schemas(userDefined, grouped), inGroup),
  "Proviso, without limits": () => contenders(schemas(), p.createValidator({ limits: { values: Infinity } }).validate),
  "Proviso, codegen: false": () => contenders(schemas(), p.createValidator({ codegen: false }).validate),
};
