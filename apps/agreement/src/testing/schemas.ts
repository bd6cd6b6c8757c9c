import * as p from "@proviso/core";
import { z } from "zod";
import { sampleOf } from "./inputs.js";
import { hasCondition } from "./outlines.js";

const Later = p.group("Later", { extends: [] });

/** The options that core and each adapter are given. */
export const optionSets = {
  plain: {},
  failFast: { failFast: true },
  groups: { groups: [p.Default, Later] },
  sequence: { groups: [p.sequence("InSteps", [p.Default, Later])] },
};

/** A rule is broken by the number or the text that names it, so that each can fail alone. */
const allows = (number, text) => (value) => value !== number && String(value).toLowerCase() !== text;

const inBatch = (values) => values.map(allows(3, "batch"));
const batched = p.defineConstraint({
  name: "batch",
  mode: "batch",
  validatedBy: { string: () => async (values) => inBatch(values), number: () => async (values) => inBatch(values) },
});

const RULES = {
  sync: () => p.check(allows(1, "sync"), { code: "sync" }),
  async: () => p.checkAsync(async (value) => allows(2, "async")(value), { code: "async" }),
  batch: () => batched(),
  warning: () => p.check(allows(4, "warning"), { code: "warning", payload: { severity: "warning" } }),
  later: () => p.check(allows(5, "later"), { code: "later", groups: [Later] }),
  root: () => p.check((_, { root }) => root.strict !== true, { code: "root" }),
  trim: () => p.trim(),
  emptyAsAbsent: () => p.emptyAsAbsent(),
  size: () => p.size({ max: 2 }),
  unique: () => p.uniqueElements(),
  across: () => p.check(({ f0 }) => allows(6, "across")(f0), { code: "across", path: "f0", reads: ["f0"] }),
  acrossAsync: () => p.checkAsync(async ({ f0 }) => allows(7, "far")(f0), { code: "far", reads: ["f0"] }),
  whenValue: () => p.when({ plan: "company" }, { vat: [p.notBlank()] }),
  whenPredicate: () => p.when(({ f0 }) => f0 === undefined, { vat: [p.notNull(), RULES.async()] }, { reads: ["f0"] }),
};
const rulesOf = (names = []) => names.map((name) => RULES[name]());

/** Shows in the output how often it ran, and keeps the value's type. */
function mark(value) {
  if (typeof value === "string") return `${value}!`;
  if (typeof value === "number") return value + 100;
  if (value instanceof Date) return new Date(value.getTime() + 1000);
  if (Array.isArray(value)) return [...value, "marked"];
  return value && { ...value, marks: (value.marks ?? 0) + 1 };
}

function objectOf(outline, more) {
  const shape = { ...Object.fromEntries(outline.fields.map((field, at) => [`f${at}`, schemaOf(field)])), ...more };
  if (hasCondition(outline)) {
    shape.plan = p.enumOf(["person", "company"]).default("company");
    shape.vat = p.string().optional();
  }
  const self = p.lazy(() => schema);
  if (outline.recursion === "next") shape.next = self.optional();
  if (outline.recursion === "children") shape.children = p.array(self).default([]);
  const whole = p.object(shape, ...rulesOf(outline.rules));
  const schema = outline.isPatch ? whole.partial() : whole;
  return schema;
}

function wrappedOf({ rules, fills, isAsync }) {
  const text = fills ? z.string().max(9).default("filled") : z.string().max(9);
  const upper = (value) => value.toUpperCase();
  const wrapped = p.fromStandard(text.transform(isAsync ? async (value) => upper(value) : upper), ...rulesOf(rules));
  return isAsync ? wrapped.async() : wrapped;
}

const KINDS = {
  text: ({ normalizers, rules }) => p.string(...rulesOf(normalizers), ...rulesOf(rules)),
  integer: ({ rules }) => p.integer(...rulesOf(rules)),
  choice: () => p.enumOf(["red", "green"]),
  date: () => p.date(p.past()),
  wrapped: wrappedOf,
  list: ({ item, rules }) => p.array(schemaOf(item), ...rulesOf(rules)),
  object: objectOf,
  variant: ({ left, right }) =>
    p.variant("side", [
      p.object({ side: p.literal("left"), left: schemaOf(left) }),
      p.object({ side: p.literal("right"), right: schemaOf(right) }),
    ]),
};

const MODIFIERS = {
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  nullish: (schema) => schema.nullish(),
  default: (schema, outline) => schema.default(sampleOf(outline)),
  defaultWith: (schema, outline) => schema.defaultWith(() => sampleOf(outline)),
  transform: (schema) => schema.transform(mark),
  asyncRule: (schema) => schema.with(RULES.async()),
};

function schemaOf(outline, more = {}) {
  const bare = KINDS[outline.kind](outline, more);
  return outline.modifiers.reduce((schema, name) => MODIFIERS[name](schema, outline), bare);
}

export const requestSchemaOf = (outline) => schemaOf(outline, { strict: p.boolean().optional() });
