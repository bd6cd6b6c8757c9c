import type { Description } from "@proviso/core";
import {
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
} from "graphql";
import type { Mistakes } from "../definition-error.js";
import { type DescribedInputs, mayBeLeftOut, PairSet } from "../described.js";

const KINDS: Readonly<Record<string, string>> = {
  String: "string",
  ID: "string",
  Int: "number",
  Float: "number",
  Boolean: "boolean",
};

/** What a schema of each type accepts from a built-in scalar. */
const ACCEPTS: Partial<Record<Description["type"], string>> = { date: "string", integer: "number" };

/** What a coerced schema also reads from text. */
const FROM_TEXT = ["number", "bigint", "boolean"];

function acceptsLeaf({ type, values, instanceOf }: Description, leaf: GraphQLNamedType, coerces: boolean): boolean {
  const own: string[] = values?.map((value) => typeof value) ?? [instanceOf ? "object" : (ACCEPTS[type] ?? type)];
  const kinds = coerces && own.some((kind) => FROM_TEXT.includes(kind)) ? [...own, "string"] : own;
  if (isEnumType(leaf)) {
    const allowed = coerces ? values?.flatMap((value) => [value, `${value}`]) : values;
    return leaf.getValues().some(({ value }) => (allowed ? allowed.includes(value) : kinds.includes(typeof value)));
  }
  // A custom scalar can be parsed into anything.
  return !Object.hasOwn(KINDS, leaf.name) || kinds.includes(KINDS[leaf.name] as string);
}

/** The schemas of the items, if the schema takes the array that GraphQL makes of a list. */
function itemsOf({ type, item, items, encoding }: Description, coerces: boolean): readonly Description[] | undefined {
  return item && (type === "array" || coerces || encoding) ? [item] : items;
}

/**
 * Notes each schema of the `inputs` option that would drop a field of its type, that no value of the type could pass,
 * or that leaves out the schema of a type inside it. `holding` is the types that are held or contain one that is.
 */
export function matchInputs(
  inputs: DescribedInputs,
  held: ReadonlyMap<GraphQLNamedType, Description>,
  holding: ReadonlySet<GraphQLNamedType>,
  mistakes: Mistakes,
): void {
  const { follow } = inputs;
  // A type is matched with a schema once, however many inputs lead to it.
  const [matchedPlain, matchedCoerced] = [new PairSet(), new PairSet()];

  /** `options` is an object schema, or those among which a union or variant chooses. */
  function objectProblem(type: GraphQLInputObjectType, options: readonly Description[], coerces: boolean) {
    const fields = type.getFields();
    for (const [name, field] of options.flatMap((option) => Object.entries(option.fields ?? {}))) {
      if (mayBeLeftOut(field) || fields[name]) continue;
      return `${type}.${name} is required by the schema, but is not a field of the type`;
    }
    for (const { name, type: fieldType } of Object.values(fields)) {
      const owners = options.filter(({ fields: own = {} }) => Object.hasOwn(own, name));
      const isKept = options.some(({ unknownKeys }) => unknownKeys === "keep") && !holding.has(getNamedType(fieldType));
      if (owners.length === 0 && !isKept) return `${type}.${name} is missing from the schema`;
      const found = owners
        .map((owner) =>
          problem(fieldType, owner.fields?.[name] as Description, `${type}.${name}`, coerces || !!owner.coerce),
        )
        .find(Boolean);
      if (found) return found;
    }
    return undefined;
  }

  /** `inCoerced` says that a schema further out reads text. */
  function problem(
    wrapped: GraphQLType,
    given: Description,
    coordinate: string,
    inCoerced: boolean,
  ): string | undefined {
    const type = getNullableType(wrapped);
    const schema = follow(given);
    const coerces = inCoerced || !!(given.coerce ?? schema.coerce);
    const own = isListType(type) ? undefined : held.get(type);
    if (own && given !== own) {
      if (schema === own || inputs.includes(given, own)) return undefined;
      return `${coordinate} has the type ${type}, so it must have the schema that "inputs" gives that type`;
    }
    if (!(coerces ? matchedCoerced : matchedPlain).add(type, schema)) return undefined;
    const mismatch = `${coordinate} has the type ${wrapped}, but its schema is of type ${schema.instanceOf ?? schema.type}`;
    if ((schema.type === "unknown" && !schema.instanceOf) || schema.type === "standard" || schema.type === "record") {
      // Nothing can be seen inside these.
      const hidesHeld = given !== own && holding.has(getNamedType(type));
      const fits =
        schema.type !== "record" ||
        (!isListType(type) && (isInputObjectType(type) || acceptsLeaf(schema, type, false)));
      return hidesHeld || !fits ? mismatch : undefined;
    }
    const members = schema.members?.map(follow);
    if (isInputObjectType(type)) {
      const options = (members ?? [schema]).filter(({ fields }) => fields);
      if (options.length > 0) return objectProblem(type, options, coerces);
    }
    if (members) return members.every((member) => problem(wrapped, member, coordinate, coerces)) ? mismatch : undefined;
    if (isInputObjectType(type)) return mismatch;
    const items = itemsOf(schema, coerces);
    const itemProblem = (itemType: GraphQLType) =>
      items ? items.map((item) => problem(itemType, item, coordinate, coerces)).find(Boolean) : mismatch;
    if (isListType(type)) return itemProblem(type.ofType);
    if (acceptsLeaf(schema, type, coerces)) return undefined;
    // Text with commas is split into items, and a coerced list reads one value as a list of one.
    const isList = coerces || (schema.encoding === "commaList" && KINDS[type.name] === "string");
    return isList ? itemProblem(type) : mismatch;
  }

  for (const [type, schema] of held) {
    const found = problem(type, schema, type.name, false);
    if (found) mistakes.note(type.name, `its schema in "inputs" does not match: ${found}`);
  }
}
