import fc from "fast-check";
import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } from "graphql";

const TEXT = ["minLength: 2", "maxLength: 3", "minLength: 1, maxLength: 2", 'pattern: "a"', 'fullPattern: "[a-z]+"']
  .concat('format: "email"', "notBlank: true", 'startsWith: "a"', 'oneOf: ["a", "xa"]', "iban: {}", "free: true")
  .concat("avoids: {}", 'avoids: { words: "a", where: END, since: "2030-01-01T00:00:00Z" }', "filled: true");
const NUMBER = ["min: 1", "max: 2", "range: { min: 0, max: 2 }", "multipleOf: 2", "few: true", "below: 1"].concat(
  "oneOf: [1, 2]",
  "exclusiveMax: 9223372036854775807",
  'decimalMin: { value: "1", inclusive: false }',
);
const ON_OBJECT = ['atLeastOneOf: { fields: ["a", "b"] }', 'fieldsMatch: { field: "a", match: "c" }'].concat(
  'requiredWith: { fields: ["b"], dependsOn: "a" }',
);
const ON_LIST = [
  "minItems: 1",
  "maxItems: 1",
  "uniqueElements: {}",
  "size: { max: 1 }",
  "notEmpty: true",
  "notNull: true",
];

/** For each named type: the rules that fit it, a default as SDL, and values to send. */
const LEAVES = {
  String: [TEXT, '"a"', ["", " ", "a", "xa", "abcd", "a@b.co"]],
  ID: [[...TEXT, "oneOf: [1, 2]"], "1", ["1", "a", "abcd"]],
  Int: [NUMBER, "2", [-1, 0, 1, 2, 5]],
  Float: [NUMBER, "2", [-0.5, 1, 2, 2.5, 2 ** 63]],
  Boolean: [["assertTrue: true", "oneOf: [false]"], "true", [true, false]],
  Colour: [["oneOf: [RED]", "minLength: 4"], "RED"],
  Slug: [TEXT, '"a"', ["", " ", "a", "Ab", "abcd"]],
  JSON: [["size: { max: 1 }", "min: 1", "notEmpty: true"], "1", [0, 2, "ab", [], [1, 2], { a: 1 }, true]],
};
const INPUTS = ["A", "B", "C"];

const pick = (list) => fc.constantFrom(...list);
const sometimes = (arbitrary, often = 1) =>
  fc.oneof({ arbitrary: fc.constant(""), weight: 3 }, { arbitrary, weight: often });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(" "));

const directives = (rules, maxLength = 2) =>
  fc
    .array(
      joined(
        pick(rules),
        sometimes(pick(['message: "Not {value}, \\"please\\""', 'message: "{size.message}"'])),
        sometimes(pick(['groups: ["OnUpdate"]', 'groups: ["Lookups"]', 'groups: ["Strict", "Lookups"]'])),
        sometimes(pick(['payload: { severity: "warning" }', "payload: { status: 422, tags: [1, null] }"])),
      ),
      { maxLength },
    )
    .map((all) => all.map((one) => `@constraint(${one})`).join(" "));

const validated = (...more) =>
  sometimes(
    pick(['"OnUpdate"', '"Lookups"', '"Default"', '["Strict", "Lookups"]', ...more]).map(
      (to) => `@validated(groups: ${to})`,
    ),
    2,
  );

const inputValue = (name, { isOneOf = false, isArgument = false, isLeaf = false } = {}) =>
  fc
    .tuple(
      pick([...Object.keys(LEAVES), ...(isLeaf ? [] : [...INPUTS, "Either"])]),
      pick(["_", "_", "_", "_!", "[_]", "[_!]", "[_!]!", "[[_]!]"]),
    )
    .chain(([named, drawn]) => {
      const [own = ON_OBJECT, initial] = LEAVES[named] ?? [];
      // Input types that demand each other have no value.
      const shape = isOneOf || !(initial || isArgument) ? drawn.replace(/!$/, "") : drawn;
      const onElements = [...own, "notNull: true", "isNull: true"];
      const onList = [...ON_LIST, ...[...own, "notNull: true"].map((rule) => `${rule}, appliesTo: ELEMENTS`)];
      return joined(
        fc.constant(`${name}: ${shape.replace("_", named)}`),
        initial && !isOneOf ? sometimes(fc.constant(`= ${initial}`)) : fc.constant(""),
        directives(
          shape.startsWith("[") ? [...onList, ...ON_LIST, ...own, "maxItems: 1, appliesTo: ELEMENTS"] : onElements,
        ),
      );
    });

const three = (options) =>
  ["c", "a", "b"].map((name) => inputValue(name, { ...options, isLeaf: options?.isOneOf && name === "c" }));
const text = (value) => fc.constant(value);
const onArguments = directives(
  ON_OBJECT.map((rule) => `${rule}, appliesTo: ARGUMENTS`),
  1,
);
const [first, second, third] = three({ isArgument: true });

/** SDL whose `Query` has the fields `one` and `two`, and which uses the rules of codegen-rules.ts. */
export const randomSdl = joined(
  text("enum Colour { RED GREEN }\nscalar JSON\nscalar Slug @constraint(maxLength: 3)"),
  directives(TEXT),
  ...INPUTS.flatMap((name) => [text(`\ninput ${name}`), directives(ON_OBJECT, 1), text("{"), ...three(), text("}")]),
  ...[text("\ninput Either @oneOf {"), ...three({ isOneOf: true }), text("}")],
  ...[text("\ntype Query {\none("), first, second, third, text("): Int"), onArguments, validated('"CheapFirst"')],
  ...[
    text("\ntwo("),
    first,
    validated('"CheapFirst"'),
    second,
    validated(),
    third,
    text("): Int"),
    onArguments,
    validated(),
    text("}"),
  ],
);

/** An object that GraphQL accepts for these arguments or input fields. */
export function randomValues(definitions, depth = 0) {
  const model = Object.fromEntries(definitions.map(({ name, type }) => [name, randomValue(type, depth)]));
  const isRequired = ({ type, astNode }) => isNonNullType(type) && !astNode.defaultValue;
  const requiredKeys = definitions.filter(isRequired).map(({ name }) => name);
  return fc.record(model, { requiredKeys, noNullPrototype: true });
}

function randomValue(wrapped, depth) {
  const type = getNullableType(wrapped);
  const isDeep = depth > 2 && !LEAVES[type.name];
  if (!isNonNullType(wrapped)) return isDeep ? fc.constant(null) : fc.option(presentValue(type, depth));
  return presentValue(type, depth);
}

function presentValue(type, depth) {
  if (isListType(type))
    return depth > 2 ? fc.constant([]) : fc.array(randomValue(type.ofType, depth), { maxLength: 2 });
  if (isEnumType(type)) return pick(["RED", "GREEN"]);
  if (!isInputObjectType(type)) return pick(LEAVES[type.name][2]);
  const fields = Object.values(type.getFields());
  if (!type.isOneOf) return randomValues(fields, depth + 1);
  // Made on demand, since each of its fields may lead back to it.
  return pick(fields).chain(({ name, type }) =>
    presentValue(getNullableType(type), depth + 1).map((one) => ({ [name]: one })),
  );
}
