import { Kind, print } from "graphql";
import { type Definitions, type InputField, isInt, namedTypeOf, type TypeReference } from "./model.js";

/** Half of a surrogate pair, which SDL cannot hold. */
const BROKEN = /\p{Surrogate}/gu;

/** Text as a GraphQL string. It is never a block string, which would change its indentation. */
export const quoted = (text: string): string => print({ kind: Kind.STRING, value: text.replace(BROKEN, "\uFFFD") });

function scalarLiteral(value: unknown, scalar: string): string | undefined {
  if (scalar === "String" || scalar === "ID") {
    const text = value instanceof Date ? value.toJSON() : value;
    return typeof text === "string" && text.search(BROKEN) < 0 ? quoted(text) : undefined;
  }
  const fits = { Int: isInt(value), Float: Number.isFinite(value), Boolean: typeof value === "boolean" };
  // Introspection fails on a custom scalar's default unless the scalar serializes it to a primitive, and many do not.
  return Object.entries(fits).some(([name, itFits]) => itFits && name === scalar) ? `${value}` : undefined;
}

function contains(outer: string, inner: string, definitions: Definitions): boolean {
  const reached = new Set([outer]);
  for (const name of reached) {
    const definition = definitions.get(name);
    if (definition?.kind === "input") for (const { type } of definition.fields) reached.add(namedTypeOf(type));
  }
  return reached.has(inner);
}

const joined = (parts: readonly (string | undefined)[], open: string, close: string) =>
  parts.includes(undefined) ? undefined : `${open}${parts.join(", ")}${close}`;

/** A field's default as SDL. One that cannot be written gives undefined, and is left for the schema to fill in. */
export function defaultLiteral(field: InputField, owner: string, definitions: Definitions): string | undefined {
  function objectLiteral(value: object, fields: readonly InputField[]): string | undefined {
    const given = new Map(Object.entries(value).filter(([, one]) => one !== undefined));
    if (fields.some(({ name, isRequired }) => isRequired && !given.has(name))) return undefined;
    const parts = [...given].map(([key, one]) => {
      const inner = fields.find(({ name }) => name === key);
      const text = inner && literal(one, inner.type, inner.default?.admitsNull ?? !inner.isRequired);
      return text && `${key}: ${text}`;
    });
    return joined(parts, "{", "}");
  }

  function literal(value: unknown, type: TypeReference, admitsNull: boolean): string | undefined {
    if (value === null) return admitsNull ? "null" : undefined;
    if (type.kind === "list") {
      if (!Array.isArray(value)) return undefined;
      const items = Array.from(value, (item) => literal(item, type.item, type.admitsNull));
      return joined(items, "[", "]");
    }
    const definition = definitions.get(type.name);
    if (!definition) return scalarLiteral(value, type.name);
    if (definition.kind === "enum") return definition.values.find(({ name }) => name === value)?.name;
    // GraphQL 16 cannot build a type whose default is an object of a type that leads back to it.
    if (typeof value !== "object" || contains(type.name, owner, definitions)) return undefined;
    if (definition.isOneOf && Object.values(value).includes(null)) return undefined;
    return objectLiteral(value, definition.fields);
  }

  return field.default && literal(field.default.value, field.type, field.default.admitsNull);
}
