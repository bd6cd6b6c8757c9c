import type { JsonSchema } from "@proviso/core";
import type { Conversion } from "./conversion.js";
import { combine, listAt, propertiesOf, requiredOf } from "./subschemas.js";

interface Field {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

const distinct = (schemas: readonly JsonSchema[]) => [
  ...new Map(schemas.map((one) => [JSON.stringify(one), one])).values(),
];

function merge(keyword: "allOf" | "anyOf", lists: readonly (readonly Field[])[]): Field[] {
  const all = lists.flat();
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const same = all.filter((field) => field.name === name);
    const required = same.filter(({ isRequired }) => isRequired).length;
    return {
      name,
      schema: combine(keyword, distinct(same.map(({ schema }) => schema))),
      isRequired: required >= (keyword === "allOf" ? 1 : lists.length),
    };
  });
}

/** The fields of an object. Those of a union are its members', and required only if every member requires them. */
export function fieldsOf(conversion: Conversion, schema = conversion.root, open: readonly JsonSchema[] = []): Field[] {
  if (open.includes(schema)) return [];
  const inside = (one: JsonSchema) => fieldsOf(conversion, one, [...open, schema]);
  const own = Object.entries(propertiesOf(schema)).map(([name, field]) => ({
    name,
    schema: field,
    isRequired: requiredOf(schema).includes(name),
  }));
  const members = listAt(schema, "anyOf").filter(({ type }) => type !== "null");
  const bases = [conversion.targetOf(schema)?.schema ?? {}, ...listAt(schema, "allOf")].filter(
    (one) => Object.keys(one)[0],
  );
  return merge("allOf", [own, ...bases.map(inside), merge("anyOf", members.map(inside))]);
}

/** How a field is spelt in a query or a form, if not by OpenAPI's default: an object's keys go in brackets. */
export function styleOf(conversion: Conversion, schema: JsonSchema): { style: string; explode: true } | undefined {
  const isObject = ({ type }: JsonSchema) => [type].flat().includes("object");
  const hasKeys = (one: JsonSchema) => isObject(one) || conversion.someForm(Object(one.items), isObject);
  return conversion.someForm(schema, hasKeys) ? { style: "deepObject", explode: true } : undefined;
}
