import fc from "fast-check";
import * as p from "../index.js";

// Generators of a schema together with values that are mostly, but not always, of its shape.

const A = p.group("A", { extends: [] });
const B = p.group("B", { extends: [p.Default] });
const InTurn = p.sequence("InTurn", [p.Default, A]);

export const requests = fc.constantFrom([], [], [A], [B], [A, B], [InTurn], [InTurn, B]);

const awkward = [
  '"',
  "'",
  "\\",
  "`",
  "$".concat("{x}"),
  "\n",
  "\u2028",
  "*/",
  "__proto__",
  "constructor",
  "",
  "0",
  "😀",
];
export const awkwardText = fc
  .array(fc.constantFrom(...awkward, "a"), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(""));

const small = fc.integer({ min: 0, max: 3 });
const text = fc.constantFrom("", " ", "a", "ab", "abc", "😀😀", "1", "true");
const anything = fc.oneof(
  fc.constantFrom(null, undefined, true, 1.5, [], {}),
  small,
  text,
  fc.jsonValue({ maxDepth: 1 }),
);

const composed = (composition, parts) =>
  p.defineConstraint({ name: composition, composition, composedOf: () => parts });
const sized = [
  fc.nat(2).map((min) => (options) => p.size({ min, ...options })),
  small.map((max) => (options) => p.size({ max, ...options })),
  fc.constant(p.notEmpty),
];
const bounded = [
  small.map((n) => (options) => p.min(n, options)),
  small.map((n) => (options) => p.max(n, options)),
  small.map((n) => (options) => p.exclusiveMin(n, options)),
];
const textual = [...sized, fc.constant(p.notBlank), fc.constant((options) => p.pattern("a|ab", options))];

/** A counterexample shows a schema's description, not its plans. */
const printable = (schema) =>
  Object.defineProperty(schema, fc.toStringMethod, {
    value: () => fc.stringify(p.describe(schema)),
    configurable: true,
  });

/** `portable` keeps to what JSON Schema can say, and to keys that Ajv reads as plain data. */
export function cases({ portable }) {
  const options = fc.record({
    groups: fc.constantFrom([], [], [A], [B], [A, p.Default]),
    payload: portable ? fc.constant({}) : fc.constantFrom({}, {}, {}, { severity: "warning" }),
    message: fc.constantFrom(undefined, undefined, "mine"),
  });
  const opaque = (options) =>
    p.check((value, { path, parent }) => (JSON.stringify([value, path, parent]).length & 1) === 0, options);
  const rules = (own) => {
    const plain = fc.oneof(...own, fc.constant(p.notNull), ...(portable ? [] : [fc.constant(opaque)]));
    const mixed = fc
      .tuple(fc.constantFrom("all", "any", "none"), plain, plain)
      .map(([composition, a, b]) => composed(composition, [a(), b()]));
    return fc.array(
      fc.tuple(fc.oneof(plain, plain, mixed), options).map(([make, given]) => make(given)),
      { maxLength: 2 },
    );
  };
  const finish = (own, bare) =>
    fc.tuple(bare, rules(own), fc.nat(portable ? 11 : 17)).map(([{ schema, value }, constraints, modifier]) => {
      const base = schema.with(...constraints);
      const modified = [
        base.optional(),
        base.nullable(),
        base.convertGroups([{ from: p.Default, to: InTurn }]),
        base.convertGroups([{ from: A, to: B }]),
        p.lazy(() => base),
        base.meta({ id: "Named", title: "Title" }).nullish(),
        base.transform((output) => output),
      ];
      if (!portable) {
        const [sample] = fc.sample(value, { numRuns: 1, seed: 1 });
        const refusing = (output, context) => (output ? output : context.addViolation({}));
        modified.push(
          base.default(sample),
          base.defaultWith(() => sample),
          base.coerce(),
          base.transform(refusing).optional(),
          p
            .unknown()
            .transform((given) => given ?? sample)
            .pipe(base),
        );
      }
      return {
        schema: modified[modifier] ?? base,
        value: fc.oneof({ weight: 8, arbitrary: value }, { weight: 1, arbitrary: anything }),
      };
    });
  const leaf = (own, schema, value) => finish(own, fc.constant({ schema, value }));
  const changing = [
    leaf(textual, p.string(p.trim(), p.emptyAsAbsent(), p.toUpperCase()), text),
    leaf(
      bounded,
      p.string().transform((value) => value.length),
      text,
    ),
    leaf(sized, p.commaList(p.array(p.integer().coerce())), fc.constantFrom("1,2", "", ["1", 2], "a,1")),
    leaf(bounded, p.jsonText(p.integer()), text),
    leaf(sized, p.record(p.string(p.trim()), p.integer()), fc.dictionary(text, small, { maxKeys: 2 })),
  ];
  const key = portable ? fc.constantFrom("a", "b", "c", 'd"') : awkwardText;

  return fc
    .letrec((tie) => {
      const objects = fc
        .tuple(
          fc.uniqueArray(fc.tuple(key, tie("any")), { maxLength: 3, selector: ([name]) => name }),
          fc.constantFrom("strip", "reject", "keep"),
          fc.nat(6),
          rules([]),
        )
        .map(([fields, policy, patch, demands]) => {
          const [first, last] = [fields[0]?.[0], fields.at(-1)?.[0]];
          const isConditional = fields.length > 0 && patch % 2 === 1;
          const condition = isConditional
            ? [p.when({ [first]: ["a", "", 0, 1, true, null] }, { [last]: demands })]
            : [];
          const whole = p
            .object(Object.fromEntries(fields.map(([name, { schema }]) => [name, schema])), ...condition)
            .unknownKeys(policy);
          const extra = fc.constantFrom([], [], [["extra", 1]]);
          const entries = fc.tuple(extra, ...fields.map(([name, { value }]) => value.map((item) => [name, item])));
          return {
            schema: patch < (portable ? 1 : 2) ? whole.partial() : patch === 2 ? whole.required() : whole,
            value: entries.map(([more, ...own]) => Object.fromEntries([...own, ...more])),
          };
        });
      const two = fc.tuple(tie("any"), tie("any"));
      const tagged = ({ schema, value }, tag) => ({
        schema: schema.extend({ tag: p.literal(tag) }),
        value: value.map((fields) => ({ ...fields, tag })),
      });
      const either =
        (make) =>
        ([a, b]) => ({ schema: make([a.schema, b.schema]), value: fc.oneof(a.value, b.value) });
      return {
        any: fc.oneof(
          { maxDepth: 3, depthSize: "large" },
          fc.oneof(
            leaf(textual, p.string(), text),
            ...(portable ? [] : changing),
            leaf(bounded, p.integer(), small),
            leaf(
              bounded,
              p.number(),
              small.map((n) => n / 2),
            ),
            leaf([], p.boolean(), fc.boolean()),
            leaf(textual, p.enumOf(["a", "ab", ""]), text),
            leaf([], p.enumOf([1, "a", null]), anything),
            leaf([...bounded, fc.constant(p.notBlank)], p.unknown(), anything),
          ),
          finish([], objects),
          finish([], objects),
          finish(
            sized,
            tie("any").map(({ schema, value }) => ({
              schema: p.array(schema),
              value: fc.array(value, { maxLength: 3 }),
            })),
          ),
          finish(
            sized,
            tie("any").map(({ schema, value }) => ({
              schema: p.record(p.string(p.size({ max: 1 })), schema),
              value: fc.dictionary(key, value, { maxKeys: 2 }),
            })),
          ),
          finish(
            [],
            two.map(([a, b]) => ({ schema: p.tuple([a.schema, b.schema]), value: fc.tuple(a.value, b.value) })),
          ),
          finish([], two.map(either(p.union))),
          finish(
            [],
            fc
              .tuple(objects, objects)
              .map((members) => members.map(tagged))
              .map(either((members) => p.variant("tag", members))),
          ),
        ),
      };
    })
    .any.chain(({ schema, value }) =>
      fc.record({ schema: fc.constant(printable(schema)), values: fc.array(value, { minLength: 6, maxLength: 6 }) }),
    );
}

/** A generated union may be one that only a sequenced check could decide, which is a wrong declaration. */
export function assumePlannable(schema, groups, coerce) {
  try {
    p.isAsync(schema, { groups, coerce });
  } catch (error) {
    fc.pre(!error.message.includes("use variant()"));
    throw error;
  }
}

/** FC_RUNS raises the number of cases, for a longer search than CI makes. */
export const seeded = (numRuns) => ({
  seed: 2026,
  numRuns: Number(process.env.FC_RUNS ?? numRuns),
  endOnFailure: true,
});
