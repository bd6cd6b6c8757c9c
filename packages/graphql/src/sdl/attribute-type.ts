import type { Description } from "@proviso/core";
import { mayBeLeftOut } from "../described.js";

/** How an attribute is written in SDL. */
export interface SdlType {
  /** A nullable type, such as `[String!]`. */
  readonly name: string;
  /** The declarations of the generated types that it needs. */
  readonly definitions: readonly string[];
  /** Turns what was written into what the constraint takes. Anything else is passed on, for core to refuse. */
  readonly read: (value: unknown) => unknown;
}

export const LITERAL = "ConstraintLiteral";

export const isName = (name: unknown): name is string => typeof name === "string" && /^(?!__)[A-Za-z_]\w*$/.test(name);

export const isEnumValue = (value: unknown): value is string =>
  isName(value) && !["true", "false", "null"].includes(value);

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const scalar = (name: string): SdlType => ({ name, definitions: [], read: (value) => value });

/** A large literal is read as a bigint. An attribute that takes none gets the nearest number. */
const rounding = (type: SdlType): SdlType => ({
  ...type,
  read: (value) => (typeof value === "bigint" ? Number(value) : value),
});

const SCALARS: Partial<Record<Description["type"], string>> = {
  string: "String",
  date: "String",
  number: "Float",
  integer: "Int",
  boolean: "Boolean",
};

function enumType(values: readonly unknown[], name: string): SdlType | undefined {
  if (values.every(isEnumValue)) {
    return { ...scalar(name), definitions: [`enum ${name} {\n  ${values.join("\n  ")}\n}`] };
  }
  const kinds = new Set<string>(values.map((value) => typeof value));
  const type = kinds.size === 1 && SCALARS[[...kinds][0] as Description["type"]];
  return kinds.has("bigint") ? undefined : rounding(scalar(type || LITERAL));
}

function listType(item: Description, name: string): SdlType | undefined {
  const type = sdlTypeOf(item, name);
  return (
    type && {
      name: `[${type.name}${item.nullable ? "" : "!"}]`,
      definitions: type.definitions,
      // As everywhere in GraphQL, a single value stands for a list of one.
      read: (value) => (Array.isArray(value) ? value : [value]).map((one) => (one === null ? one : type.read(one))),
    }
  );
}

function inputType(fields: Readonly<Record<string, Description>>, name: string): SdlType | undefined {
  const types = new Map<string, SdlType>();
  const lines: string[] = [];
  for (const [key, field] of Object.entries(fields)) {
    const type = isName(key) && sdlTypeOf(field, name + capitalised(key));
    if (!type) return undefined;
    types.set(key, type);
    lines.push(`  ${key}: ${type.name}${field.nullable || mayBeLeftOut(field) ? "" : "!"}`);
  }
  if (lines.length === 0) return undefined;
  const readField = ([key, value]: [string, unknown]) => {
    if (value !== null && value !== undefined) return [[key, types.get(key)?.read(value) ?? value]];
    return types.has(key) && !fields[key]?.nullable ? [] : [[key, value]];
  };
  return {
    name: `${name}Input`,
    definitions: [
      `input ${name}Input {\n${lines.join("\n")}\n}`,
      ...[...types.values()].flatMap(({ definitions }) => definitions),
    ],
    read: (value) =>
      typeof value === "object" && value && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).flatMap(readField))
        : value,
  };
}

function unionType(members: readonly Description[], name: string): SdlType | undefined {
  // The values of `oneOf` have to be of the field's type, whichever that is, so no one member will do.
  const isAnyScalar = ["string", "number", "boolean"].every((type) => members.some((one) => one.type === type));
  const type = isAnyScalar ? rounding(scalar(LITERAL)) : members.map((one) => sdlTypeOf(one, name)).find(Boolean);
  if (!type || !members.some((one) => one.type === "bigint")) return type;
  return { ...type, read: (value) => (typeof value === "bigint" ? value : type.read(value)) };
}

/** The SDL type of an attribute, if it has one. Generated types are named after `name`. */
export function sdlTypeOf({ type, values, item, fields, members }: Description, name: string): SdlType | undefined {
  if (values)
    return enumType(
      values.filter((value) => value !== null),
      name,
    );
  if (type === "array" && item) return listType(item, name);
  if (type === "union" && members) return unionType(members, name);
  if (fields) return inputType(fields, name);
  return SCALARS[type] === undefined ? undefined : rounding(scalar(SCALARS[type]));
}
