import { jsonSchemaOf } from "../../metadata/json-schema.js";
import type { JsonSchema } from "../../model/constraint.js";
import type { Side } from "../../model/node.js";
import type { ValidateOptions } from "../../model/options.js";
import type { AnySchema } from "../../model/schema.js";
import { object } from "../../schema/object.js";
import { type Field, fieldsOf } from "./fields.js";
import { isOnlyObject, type Spelling, STYLES, spellingOf } from "./spelling.js";
import { type Definitions, listAt, mapSchemas, propertiesOf, requiredOf } from "./subschemas.js";

const DEFINITION = /^#\/(?:\$defs|definitions)\/(.*)/;

/** Bounds that say no more than that a number is an integer. They would crowd out the declared ones. */
const isImplied = (key: string, value: unknown) =>
  (key === "minimum" && value === Number.MIN_SAFE_INTEGER) || (key === "maximum" && value === Number.MAX_SAFE_INTEGER);

function tidy(schema: JsonSchema, side: Side, extensions: boolean): JsonSchema {
  const entries = Object.entries(schema);
  const kept = entries.filter(([key, value]) => {
    // Nothing strips a response of further fields, and a client must not break when one is added.
    if (key === "additionalProperties") return side === "input" || value !== false;
    return key.startsWith("x-") ? extensions : !isImplied(key, value);
  });
  const isWide = [schema.type].flat().includes("integer") && entries.some((entry) => isImplied(...entry));
  return { ...Object.fromEntries(kept), ...(isWide && { format: "int64" }) };
}

/** A schema as JSON Schema, under the groups of one route. */
export class Conversion implements Definitions {
  readonly root: JsonSchema;
  readonly isRequired: boolean;
  /** Tells this form of a named type from others, such as `OnCreate` or `Output`. */
  readonly qualifier: string;
  private readonly definitions: ReadonlyMap<string, JsonSchema>;

  constructor(schema: AnySchema, side: Side, groups: ValidateOptions["groups"], extensions: boolean) {
    // As a field, a root that has an id is a definition like any other, and its absence shows.
    const whole = jsonSchemaOf(object({ root: schema }), groups, "draft-2020-12", side);
    const tidied = (one: JsonSchema) => mapSchemas(one, (inner) => tidy(inner, side, extensions));
    this.root = tidied(propertiesOf(whole).root ?? {});
    this.isRequired = requiredOf(whole).includes("root");
    this.definitions = new Map(
      Object.entries((whole.$defs ?? {}) as Record<string, JsonSchema>).map(([id, one]) => [id, tidied(one)]),
    );
    const names = (groups ?? []).map(({ name }) => name).filter((name) => name !== "Default");
    this.qualifier = side === "output" ? "Output" : names.join("");
  }

  /** Those of the root. A union's are its members', and required only if every member requires them. */
  get fields(): Field[] {
    return fieldsOf(this, this.root);
  }

  /** A form's `encoding`: the style of each field that needs one. Undefined if none does. */
  get encoding(): object | undefined {
    const styles = this.fields.flatMap(({ name, schema }) => {
      const style = STYLES[this.spellingOf(schema)];
      return style ? [[name, style]] : [];
    });
    return styles.length > 0 ? Object.fromEntries(styles) : undefined;
  }

  /** How a field is sent in a form or a query or, if `isOneText`, in a header or a path. */
  spellingOf(field: JsonSchema, isOneText = false): Spelling {
    const spelling = spellingOf(this, field);
    if (!isOneText || spelling === "json") return spelling;
    return isOnlyObject(this, field) ? "json" : "plain";
  }

  targetOf({ $ref }: JsonSchema): { readonly id: string; readonly schema: JsonSchema } | undefined {
    const [, id = ""] = DEFINITION.exec(`${$ref}`) ?? [];
    const schema = this.definitions.get(id);
    return schema && { id, schema };
  }

  someForm(schema: JsonSchema, test: (schema: JsonSchema) => boolean): boolean {
    return this.formsOf(schema).some(test);
  }

  /** A schema, and those that it leaves the same value to. */
  formsOf(schema: JsonSchema): JsonSchema[] {
    const forms = new Set([schema]);
    for (const form of forms) {
      const others = [...listAt(form, "allOf"), ...listAt(form, "anyOf"), this.targetOf(form)?.schema ?? form];
      for (const other of others) forms.add(other);
    }
    return [...forms];
  }

  hasFile(part = this.root): boolean {
    let found = false;
    const reached = new Set([part]);
    for (const schema of reached) {
      mapSchemas(schema, (inner) => {
        found ||= inner.format === "binary";
        reached.add(this.targetOf(inner)?.schema ?? part);
        return inner;
      });
    }
    return found;
  }
}
