import {
  array,
  boolean,
  commaList,
  integer,
  lazy,
  literal,
  object,
  record,
  string,
  tuple,
  union,
  unknown,
  variant,
} from "@proviso/core";
import fc from "fast-check";

// A shape is a schema with an arbitrary of its values.
const word = fc.stringMatching(/^[a-zé &=+%]{1,5}$/);
const scalar = fc.constantFrom(
  { schema: string(), values: word },
  { schema: integer(), values: fc.integer() },
  { schema: boolean(), values: fc.boolean() },
);

function objectOf(fields) {
  const each = (part) => Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, shape[part]]));
  return { schema: object(each("schema")), values: fc.record(each("values"), { noNullPrototype: true }) };
}

const tag = (name) => ({ schema: literal(name), values: fc.constant(name) });
const anyOf = (build, members) => ({
  schema: build(members.map(({ schema }) => schema)),
  values: fc.oneof(...members.map(({ values }) => values)),
});

// A form cannot spell an empty list or record.
const some = { minLength: 1, maxLength: 3 };
const recordKey = fc.constantFrom("x", "y", "2031", "4000");

function shapes(depth) {
  if (depth === 0) return scalar;
  const inner = fc.oneof({ arbitrary: shapes(depth - 1), weight: 4 }, { arbitrary: scalar, weight: 1 });
  const pair = fc.tuple(inner, inner);
  return fc.oneof(
    inner.map(({ schema, values }) => ({ schema: array(schema), values: fc.array(values, some) })),
    inner.map(({ schema, values }) => ({
      schema: record(string(), schema),
      values: fc.array(fc.tuple(recordKey, values), some).map(Object.fromEntries),
    })),
    inner.map(({ schema, values }) => ({ schema: lazy(() => schema), values })),
    // These leave a value as it is, and stand between binding and the schema that tells its shape.
    inner.chain(({ schema, values }) =>
      fc
        .constantFrom(
          schema.transform((value) => value),
          unknown().pipe(schema),
        )
        .map((wrapped) => ({ schema: wrapped, values })),
    ),
    inner.map(({ schema, values }) => ({
      schema: commaList(array(objectOf({ a: { schema, values } }).schema)),
      values: fc.array(fc.record({ a: values }, { noNullPrototype: true }), some),
    })),
    pair.map(([a, b]) => ({ schema: tuple([a.schema, b.schema]), values: fc.tuple(a.values, b.values) })),
    pair.map(([a, b]) => objectOf({ a, b })),
    pair.map(([a, b]) =>
      anyOf((members) => variant("k", members), [objectOf({ k: tag("a"), v: a }), objectOf({ k: tag("b"), v: b })]),
    ),
    pair.map(([a, b]) => anyOf(union, [objectOf({ left: tag("l"), v: a }), objectOf({ right: tag("r"), v: b })])),
  );
}

/** The ways to write one step of a name. */
const STYLES = {
  brackets: (key) => `[${key}]`,
  dots: (key) => `.${key}`,
  // As `byField` and Spring write them.
  paths: (key, isIndex) => (isIndex ? `[${key}]` : `.${key}`),
  mixed: (key, _, depth) => (depth % 2 ? `.${key}` : `[${key}]`),
};

/** A value as form fields, with gaps between the indexes of its lists. */
function fieldsOf(value, name, gap, spell, depth = 0) {
  if (typeof value !== "object") return [[name, `${value}`]];
  const isList = Array.isArray(value);
  return Object.entries(value).flatMap(([key, item], at) =>
    fieldsOf(item, name + spell(isList ? (at + 1) * gap : key, isList, depth), gap, spell, depth + 1),
  );
}

/** Schemas, each with one of its values and a form that spells it. The seed is fixed, so all adapters get the same. */
export const boundForms = (count = 200) =>
  fc.sample(
    shapes(4).chain(({ schema, values }) =>
      fc
        .tuple(values, fc.integer({ min: 1, max: 6 }), fc.constantFrom(...Object.values(STYLES)))
        .map(([value, gap, spell]) => ({
          schema: object({ form: schema }),
          value: { form: value },
          fields: fieldsOf(value, "form", gap, spell),
        })),
    ),
    { seed: 12, numRuns: count },
  );
