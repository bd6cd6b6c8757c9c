import { type Description, formatPath } from "@proviso/core";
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
import { refuse } from "../definition-error.js";

const KINDS: Readonly<Record<string, string>> = {
  String: "string",
  ID: "string",
  Int: "number",
  Float: "number",
  Boolean: "boolean",
};

/** What a schema of each type accepts from a built-in scalar. */
const ACCEPTS: Partial<Record<Description["type"], string>> = { date: "string", integer: "number" };

/** Returns a function that replaces a `reference` in this tree by what it refers to. */
function dereferencer(root: Description): (description: Description) => Description {
  const byPath = new Map<string, Description>();
  const index = (one: Description, path: (string | number)[]) => {
    byPath.set(formatPath(path), one);
    for (const key of ["item", "key", "value"] as const) if (one[key]) index(one[key], [...path, key]);
    for (const [name, field] of Object.entries(one.fields ?? {})) index(field, [...path, "fields", name]);
    for (const key of ["items", "members"] as const) {
      for (const [position, inner] of (one[key] ?? []).entries()) index(inner, [...path, key, position]);
    }
  };
  index(root, []);
  return (one) => (one.target === undefined ? one : (byPath.get(one.target) ?? one));
}

/** Returns a function that says whether it is given a pair for the first time, which ends recursion. */
function firstVisits(): (a: object, b: object) => boolean {
  const seen = new Map<object, Set<object>>();
  return (a, b) => {
    const partners = seen.get(a) ?? new Set();
    seen.set(a, partners);
    return !partners.has(b) && !!partners.add(b);
  };
}

const asText = (_: string, value: unknown) =>
  typeof value === "bigint" || value instanceof RegExp ? `${value}` : value;

/** Whether `outer` has every constraint of `root`, in the same places. */
function includes(outer: Description, follow: (one: Description) => Description, root: Description): boolean {
  const followInner = dereferencer(root);
  const isNew = firstVisits();
  const compare = (given: Description | undefined, wanted: Description): boolean => {
    if (!given || !isNew(given, wanted)) return !!given;
    const own = given.constraints.map((constraint) => JSON.stringify(constraint, asText));
    const [a, b] = [follow(given), followInner(wanted)];
    return (
      a.type === b.type &&
      wanted.constraints.every((constraint) => own.includes(JSON.stringify(constraint, asText))) &&
      Object.entries(b.fields ?? {}).every(([name, field]) => compare(a.fields?.[name], field)) &&
      (b.members ?? []).every((member, index) => compare(a.members?.[index], member)) &&
      (!b.item || compare(a.item, b.item))
    );
  };
  return compare(outer, root);
}

function acceptsLeaf({ type, values }: Description, leaf: GraphQLNamedType): boolean {
  const accepted = ACCEPTS[type] ?? type;
  if (isEnumType(leaf)) {
    const internal = leaf.getValues().map(({ value }) => value);
    return internal.some((value) => (values ? values.includes(value) : typeof value === accepted));
  }
  // A custom scalar can be parsed into anything.
  if (!Object.hasOwn(KINDS, leaf.name)) return true;
  return (values?.map((value) => typeof value) ?? [accepted]).some((kind) => kind === KINDS[leaf.name]);
}

/**
 * Refuses a schema of the `inputs` option that would drop a field of its type, that no value of the type could pass,
 * or that leaves out the schema of a type inside it. `holding` is the types that are held or contain one that is.
 */
export function assertMatches(
  root: GraphQLNamedType,
  held: ReadonlyMap<GraphQLNamedType, Description>,
  holding: ReadonlySet<GraphQLNamedType>,
): void {
  const whole = held.get(root) as Description;
  const follow = dereferencer(whole);
  const isNew = firstVisits();

  /** `options` is an object schema, or those among which a union or variant chooses. */
  function objectProblem(type: GraphQLInputObjectType, options: readonly Description[]): string | undefined {
    const fields = type.getFields();
    for (const [name, field] of options.flatMap((option) => Object.entries(option.fields ?? {}))) {
      const isNeeded = !field.optional && !("default" in field);
      if (isNeeded && !fields[name]) return `${type}.${name} is required by the schema, but is not a field of the type`;
    }
    for (const { name, type: fieldType } of Object.values(fields)) {
      const schemas = options.flatMap(({ fields: own = {} }) => (Object.hasOwn(own, name) ? (own[name] ?? []) : []));
      const isKept = options.some(({ unknownKeys }) => unknownKeys === "keep") && !holding.has(getNamedType(fieldType));
      if (schemas.length === 0 && !isKept) return `${type}.${name} is missing from the schema`;
      const found = schemas.map((schema) => problem(fieldType, schema, `${type}.${name}`)).find(Boolean);
      if (found) return found;
    }
    return undefined;
  }

  function problem(wrapped: GraphQLType, given: Description, coordinate: string): string | undefined {
    const type = getNullableType(wrapped);
    const schema = follow(given);
    const own = isListType(type) ? undefined : held.get(type);
    if (own && given !== whole && schema !== whole) {
      if (includes(given, follow, own)) return undefined;
      return `${coordinate} has the type ${type}, so it must have the schema that "inputs" gives that type`;
    }
    if (!isNew(type, schema)) return undefined;
    const mismatch = `${coordinate} has the type ${wrapped}, but its schema is of type ${schema.type}`;
    if (schema.type === "unknown" || schema.type === "standard" || schema.type === "record") {
      // Nothing can be seen inside these.
      const hidesHeld = given !== whole && holding.has(getNamedType(type));
      const fits =
        schema.type !== "record" || (!isListType(type) && (isInputObjectType(type) || acceptsLeaf(schema, type)));
      return hidesHeld || !fits ? mismatch : undefined;
    }
    const members = schema.members?.map(follow);
    if (isInputObjectType(type)) {
      const options = (members ?? [schema]).filter(({ fields }) => fields);
      if (options.length > 0) return objectProblem(type, options);
    }
    if (members) return members.every((member) => problem(wrapped, member, coordinate)) ? mismatch : undefined;
    if (isInputObjectType(type)) return mismatch;
    if (!isListType(type)) return acceptsLeaf(schema, type) ? undefined : mismatch;
    const items = schema.type === "array" ? [schema.item as Description] : schema.items;
    return items ? items.map((item) => problem(type.ofType, item, coordinate)).find(Boolean) : mismatch;
  }

  const found = problem(root, whole, root.name);
  if (found) refuse(`${root}: its schema in "inputs" does not match: ${found}`);
}
