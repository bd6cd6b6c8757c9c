import type { JsonSchema } from "../../model/constraint.js";
import { combine, type Definitions, listAt, propertiesOf, requiredOf } from "./subschemas.js";

export interface Field {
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
export function fieldsOf(definitions: Definitions, schema: JsonSchema, open: readonly JsonSchema[] = []): Field[] {
  if (open.includes(schema)) return [];
  const inside = (one: JsonSchema) => fieldsOf(definitions, one, [...open, schema]);
  const own = Object.entries(propertiesOf(schema)).map(([name, field]) => ({
    name,
    schema: field,
    isRequired: requiredOf(schema).includes(name),
  }));
  const members = listAt(schema, "anyOf").filter(({ type }) => type !== "null");
  const bases = [definitions.targetOf(schema)?.schema ?? {}, ...listAt(schema, "allOf")].filter(
    (one) => Object.keys(one)[0],
  );
  return merge("allOf", [own, ...bases.map(inside), merge("anyOf", members.map(inside))]);
}
