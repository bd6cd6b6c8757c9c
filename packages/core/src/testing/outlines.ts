import fc from "fast-check";
import * as p from "../index.js";

// A schema as plain data, so that one outline can be built in several ways, and values of any depth can be made for it.

const Later = p.group("Later", { extends: [] });
const InTurn = p.sequence("InTurn", [p.Default, Later]);

const NAMES = ["a", "b", "c"];
const rule = fc.record({ salt: fc.nat(6), checksNull: fc.boolean(), isLater: fc.constantFrom(false, false, true) });
const step = fc.oneof(
  { weight: 3, arbitrary: rule.map((one) => ({ rule: one })) },
  {
    weight: 8,
    arbitrary: fc.constantFrom(
      ...["optional", "optional", "nullable", "default", "inTurn", "notNull", "size", "unique"],
      ...["transform", "fill", "drop", "mutate"],
    ),
  },
);
const modified = (bare) => fc.tuple(bare, fc.array(step, { maxLength: 3 })).map(([one, steps]) => ({ ...one, steps }));

export const outlines = fc.letrec((tie) => {
  const object = fc.record({
    kind: fc.constant("object"),
    fields: fc.array(tie("any"), { minLength: 1, maxLength: 3 }),
    across: fc.option(rule),
    condition: fc.option(fc.record({ on: fc.nat(2), target: fc.nat(2), rule: fc.option(rule) })),
    reshape: fc.constantFrom("", "", "partial", "partial", "required", "firstAsBefore", "firstRequired", "editForm"),
  });
  const leaf = fc.oneof(
    fc.record({ kind: fc.constantFrom("string", "string", "integer", "enum", "unknown", "self") }),
    fc.record({ kind: fc.constant("wrapped"), absent: fc.constantFrom("refuse", "pass", "fill") }),
  );
  const union = (member) => fc.record({ kind: fc.constant("union"), members: fc.tuple(member, member) });
  return {
    root: modified(fc.oneof(object, object, union(modified(object)))),
    any: fc.oneof(
      { maxDepth: 2 },
      modified(leaf),
      modified(leaf),
      modified(leaf),
      modified(object),
      modified(fc.record({ kind: fc.constantFrom("array", "record"), item: tie("any") })),
      modified(union(tie("any"))),
    ),
  };
}).root;

/** Another library's schema of text. It gives capitals, and nothing for "". */
function foreign(absent, isAsync) {
  const answer = (value) => {
    if (value === undefined && absent !== "refuse") return { value: absent === "fill" ? "A" : undefined };
    return typeof value === "string" ? { value: value.toUpperCase() || undefined } : { issues: [{ message: "no" }] };
  };
  return { "~standard": { version: 1, vendor: "other", validate: isAsync ? async (value) => answer(value) : answer } };
}

/** Looks one level into a value, so that its cost does not depend on the depth. */
const weightOf = (value) =>
  typeof value === "object" && value
    ? Object.values(value).reduce((sum, inner) => sum + (typeof inner === "object" ? 3 : weightOf(inner)), 1)
    : [...`${value}`].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);

const TRANSFORMS = {
  transform: (value) => value,
  fill: (value) => value ?? "a",
  drop: (value) => (value === "" || value === 0 ? undefined : value),
  mutate: (value) => (value?.constructor === Object && "a" in value ? Object.assign(value, { a: "changed" }) : value),
};

/**
 * `mode` is that of the rules, `wrapsAsync` makes the wrapped schemas async, `lazyFields` puts each field behind a `lazy`,
 * and `onCall` hears of each validator's call.
 */
export function build(outline, how = {}) {
  const { mode = "sync", wrapsAsync = false, lazyFields = false, onCall = () => {}, failsOneIn = 7 } = how;
  const asField = (schema) => (lazyFields ? p.lazy(() => schema) : schema);

  function constraintFor({ salt, checksNull, isLater }, reads) {
    const passes = (value) => {
      onCall();
      return (weightOf(reads ? reads.map((name) => value?.[name]) : value) + salt + 1) % failsOneIn !== 0;
    };
    const validators = { sync: passes, async: async (value) => passes(value), batch: async (all) => all.map(passes) };
    const definition = {
      name: "rule",
      mode,
      checksNull,
      ...(reads && { reads }),
      validatedBy: { any: () => validators[mode] },
    };
    return p.defineConstraint(definition)({ groups: isLater ? [Later] : [] });
  }

  function objectFor({ fields, across, condition, reshape }) {
    const names = NAMES.slice(0, fields.length);
    const nameAt = (index) => names[index % names.length];
    const demands = condition && [condition.rule ? constraintFor(condition.rule) : p.notNull()];
    const whole = p.object(
      Object.fromEntries(fields.map((field, at) => [names[at], asField(schemaFor(field))])),
      ...(across ? [constraintFor(across, names.slice(0, 2))] : []),
      ...(condition
        ? [p.when({ [nameAt(condition.on)]: ["a", "A", 1] }, { [nameAt(condition.target)]: demands })]
        : []),
    );
    // `.extend` refuses a deciding field that can never meet the condition.
    const mayDecide = ["string", "integer", "enum", "wrapped"].includes(fields[0].kind);
    if (reshape === "firstAsBefore") return whole.partial().extend(mayDecide || !condition ? { a: whole.shape.a } : {});
    if (reshape === "editForm") return whole.partial({ deep: true, keepEmpty: true, dropConstraints: true });
    if (reshape === "firstRequired") return whole.partial().required(["a"]);
    return reshape ? whole[reshape]() : whole;
  }

  const builders = {
    string: () => p.string(),
    integer: () => p.integer(),
    enum: () => p.enumOf(["a", "b"]),
    unknown: () => p.unknown(),
    self: () => p.lazy(() => root).optional(),
    wrapped: ({ absent }) =>
      wrapsAsync ? p.fromStandard(foreign(absent, true)).async() : p.fromStandard(foreign(absent)),
    object: objectFor,
    array: ({ item }) => p.array(schemaFor(item)),
    record: ({ item }) => p.record(p.string(), schemaFor(item)),
    union: ({ members }) => p.union(members.map(schemaFor)),
  };

  function schemaFor(one) {
    const isCollection = ["array", "record", "object"].includes(one.kind);
    return one.steps.reduce((schema, step) => {
      if (step.rule) return schema.with(constraintFor(step.rule));
      if (TRANSFORMS[step]) return schema.transform(TRANSFORMS[step]);
      if (step === "inTurn")
        return schema["~def"].conversions[0] ? schema : schema.convertGroups([{ from: p.Default, to: InTurn }]);
      if (step === "never") return schema.with(p.check(() => false));
      if (step === "notNull") return schema.with(p.notNull());
      if (step === "size") return isCollection ? schema.with(p.size({ min: 1, max: 2 })) : schema;
      if (step === "unique") return one.kind === "array" ? schema.with(p.uniqueElements()) : schema;
      if (step !== "default") return schema[step]();
      // A default inside which the schema recurs would be filled in for ever.
      return JSON.stringify(one).includes('"self"') ? schema : schema.default(valueFor(one, one, () => 0.5, 0));
    }, builders[one.kind](one));
  }

  const root = schemaFor(outline);
  return root;
}

/** A value that is mostly of the outline's shape. The root recurs in it `levels` times, one inside the other. */
export function valueFor(root, outline, random, levels, faults = 0.25) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  let levelsLeft = levels;
  function make(one) {
    if (one !== outline && random() < faults) return pick(undefined, undefined, undefined, null, "", 0, "1");
    if (one.kind === "self") return levelsLeft-- > 0 ? make(root) : undefined;
    if (one.kind === "union") return make(pick(...one.members));
    if (one.kind === "array") return Array.from({ length: pick(1, 2) }, () => make(one.item));
    if (one.kind === "record") return { [pick("x", "y")]: make(one.item), y: make(one.item) };
    if (one.kind === "integer") return pick(0, 1, 2);
    if (one.kind !== "object") return one.kind === "enum" ? pick("a", "b") : pick("", "a", "b");
    const entries = [
      ...one.fields.map((field, at) => [NAMES[at], make(field)]),
      ["extra", pick(1, undefined, undefined)],
    ];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  return make(outline);
}

/** Numbers from 0 up to 1 that depend on the seed alone. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Skips a case whose schema is refused for one of the documented reasons. */
export function assumeDeclarable(schema, options) {
  try {
    p.isAsync(schema, options);
  } catch (error) {
    fc.pre(!/use variant\(\)|cannot wait for an async/.test(error.message));
    throw error;
  }
  return schema;
}
