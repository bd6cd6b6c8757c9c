import type { JsonSchema } from "../../model/constraint.js";
import { type Definitions, listAt, propertiesOf } from "./subschemas.js";

/**
 * How clients can send a field where all is text: as it is, once for each item, with each key in brackets, or as JSON.
 * OpenAPI's styles end at one level, so what goes deeper is JSON. The server reads it where plain text cannot be meant.
 */
export type Spelling = "plain" | "repeated" | "bracketed" | "json";

const has = (type: string) => (schema: JsonSchema) => [schema.type].flat().includes(type);
const [isObject, isList] = [has("object"), has("array")];
const holdsOthers = (schema: JsonSchema) => isObject(schema) || isList(schema);

// `items` and `additionalProperties` may also be true or false.
const schemasAmong = (values: readonly unknown[]) => values.filter((one): one is JsonSchema => typeof one === "object");

const itemsOf = (schema: JsonSchema) => schemasAmong([schema.items, ...listAt(schema, "prefixItems")]);
const valuesOf = (schema: JsonSchema) =>
  schemasAmong([schema.additionalProperties, ...Object.values(propertiesOf(schema))]);

export function spellingOf(definitions: Definitions, field: JsonSchema): Spelling {
  const isScalar = (schema: JsonSchema) =>
    "const" in schema || "enum" in schema || (!!schema.type && schema.type !== "null" && !holdsOthers(schema));
  const mayHoldOthers = (schema: JsonSchema) => definitions.someForm(schema, holdsOthers);
  const takesNoText = (schema: JsonSchema) => mayHoldOthers(schema) && !definitions.someForm(schema, isScalar);
  const someForm = (test: (schema: JsonSchema) => boolean) => definitions.someForm(field, test);

  const isDeep = someForm((one) => [...itemsOf(one), ...valuesOf(one)].some(mayHoldOthers));
  const takesText = someForm((one) => isScalar(one) || (isList(one) && !itemsOf(one).some(takesNoText)));
  const hasFile = definitions.hasFile(field);
  if (isDeep && !takesText && !hasFile) return "json";
  if (someForm(isObject) || (isDeep && hasFile)) return "bracketed";
  return someForm(isList) && !hasFile ? "repeated" : "plain";
}

/** Whether only an object would do, which a header or a path can hold as JSON alone. */
export const isOnlyObject = (definitions: Definitions, field: JsonSchema): boolean =>
  definitions.someForm(field, isObject) &&
  !definitions.someForm(field, (one) => !!one.type && one.type !== "null" && !isObject(one));

const BRACKETS = { style: "deepObject", explode: true } as const;

/** JSON is a form's default for an object. So is `explode` for a list, but Swagger UI joins the items unless it is told. */
export const STYLES: Partial<Record<Spelling, { readonly style: string; readonly explode: true }>> = {
  repeated: { style: "form", explode: true },
  bracketed: BRACKETS,
};
