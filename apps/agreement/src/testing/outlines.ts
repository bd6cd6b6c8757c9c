// Schemas as plain data, so that a failing one shrinks and can be read.
import fc from "fast-check";

const someOf = (...names) => fc.subarray(names, { maxLength: 2 });

const modifiers = fc.array(
  fc.constantFrom("optional", "nullable", "nullish", "default", "defaultWith", "transform", "asyncRule"),
  { maxLength: 3 },
);
const of = (kind, parts = {}) => fc.record({ kind: fc.constant(kind), ...parts, modifiers }, { noNullPrototype: true });

const valueRules = someOf("sync", "async", "batch", "warning", "later", "root");

const leaf = fc.oneof(
  of("text", { rules: valueRules, normalizers: someOf("trim", "emptyAsAbsent") }),
  of("integer", { rules: valueRules }),
  of("choice"),
  of("date"),
  of("wrapped", { rules: valueRules, fills: fc.boolean(), isAsync: fc.boolean() }),
);

/** The fields are called `f0`, `f1` and so on. An object that has a condition also gets `plan` and `vat`. */
const objectParts = (field) => ({
  fields: fc.array(field, { minLength: 1, maxLength: 3 }),
  rules: someOf("across", "acrossAsync", "whenValue", "whenPredicate"),
  isPatch: fc.boolean(),
  recursion: fc.constantFrom("none", "none", "next", "children"),
});

const nested = (inner) =>
  fc.oneof(
    { arbitrary: leaf, weight: 4 },
    { arbitrary: of("list", { item: inner, rules: someOf("size", "unique") }), weight: 1 },
    { arbitrary: of("object", objectParts(inner)), weight: 2 },
    { arbitrary: of("variant", { left: inner, right: inner }), weight: 1 },
  );

/** A request's schema. It also gets the field `strict`, which the rule "root" reads. */
export const outlines = fc.record(
  { kind: fc.constant("object"), ...objectParts(nested(nested(leaf))), modifiers: someOf("transform", "asyncRule") },
  { noNullPrototype: true },
);

export const hasCondition = ({ rules }) => rules.some((rule) => rule.startsWith("when"));
