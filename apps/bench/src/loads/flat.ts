import type { Constraint, ConstraintOptions } from "@proviso/core";
import { type Core, jsonObject, type Load } from "./load.js";

export const USERNAME = /^[a-z][a-z0-9_]{2,19}$/;
export const ZIP = /^[0-9]{5}$/;
export const ROLES = ["admin", "editor", "viewer"] as const;

/** The constraints that the flat and order loads use: the built-in ones, or stand-ins that a user might write. */
export interface Rules {
  pattern(regex: RegExp, options: ConstraintOptions): Constraint<string>;
  size(bounds: { min: number; max: number } & ConstraintOptions): Constraint<string>;
  range(bounds: { min: number; max: number } & ConstraintOptions): Constraint<number>;
  min(bound: number, options: ConstraintOptions): Constraint<number>;
}

const customer = (n: number) => ({
  username: `user_${n * 7919}`,
  zip: `${10_000 + n * 37}`,
  name: `Customer number ${n}`,
  age: 18 + (n % 80),
  role: ROLES[n % 3] as string,
  active: n % 2 === 0,
});

export const flat = {
  rules: "six fields: two patterns, a length, an integer range, an enum and a boolean",
  valid: customer,
  invalid: (n) => ({ ...customer(n), username: `User ${n}`, name: "x", age: 17 - (n % 10) }),

  proviso: (p: Core, { pattern, size, range }: Rules = p, options: ConstraintOptions = {}) =>
    p.object({
      username: p.string(pattern(USERNAME, options)),
      zip: p.string(pattern(ZIP, options)),
      name: p.string(size({ min: 2, max: 40, ...options })),
      age: p.integer(range({ min: 18, max: 120, ...options })),
      role: p.enumOf(ROLES),
      active: p.boolean(),
    }),
  zod: (z) =>
    z.object({
      username: z.string().regex(USERNAME),
      zip: z.string().regex(ZIP),
      name: z.string().min(2).max(40),
      age: z.int().min(18).max(120),
      role: z.enum(ROLES),
      active: z.boolean(),
    }),
  ajv: {
    schema: jsonObject({
      username: { type: "string", pattern: USERNAME.source },
      zip: { type: "string", pattern: ZIP.source },
      name: { type: "string", minLength: 2, maxLength: 40 },
      age: { type: "integer", minimum: 18, maximum: 120 },
      role: { enum: ROLES },
      active: { type: "boolean" },
    }),
  },
} satisfies Load;

const FIELD_FAULTS = Object.entries<(n: number) => unknown>({
  username: (n) => `User ${n}`,
  zip: (n) => `${1000 + n}`,
  name: (n) => (n % 2 ? "x" : `Customer number ${n}, whose name goes on for too long`),
  age: (n) => 17 - (n % 10),
  role: () => "owner",
  active: () => "yes",
});

/** The twenty ways to break three of the six fields. What a fault costs differs by field and by library. */
const TRIPLES = FIELD_FAULTS.flatMap((a, first) =>
  FIELD_FAULTS.flatMap((b, second) => (second > first ? FIELD_FAULTS.slice(second + 1).map((c) => [a, b, c]) : [])),
);

export const varied: Load = {
  ...flat,
  rules: "the flat rules; the invalid inputs go through all twenty ways to break three fields",
  invalid(n) {
    const faults = TRIPLES[n % TRIPLES.length]?.map(([key, fault]) => [key, fault(Math.floor(n / TRIPLES.length))]);
    return { ...customer(n), ...Object.fromEntries(faults ?? []) };
  },
};
