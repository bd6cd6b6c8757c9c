import { type AnySchema, createValidator, type JsonSchema, object } from "@proviso/core";
import type { Declaration } from "../declaration.js";
import { listAt, mapSchemas, propertiesOf, requiredOf } from "./subschemas.js";

const validator = /* @__PURE__ */ createValidator();

const DEFINITION = "#/$defs/";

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

type Side = "input" | "output";

/** A schema as JSON Schema, under the groups of one route. */
export class Conversion {
  readonly root: JsonSchema;
  readonly isRequired: boolean;
  /** Tells this form of a named type from others, such as `OnCreate` or `Output`. */
  readonly qualifier: string;
  private readonly definitions: ReadonlyMap<string, JsonSchema>;

  constructor(schema: AnySchema, side: Side, groups: Declaration["groups"], extensions: boolean) {
    // As a field, a root that has an id is a definition like any other, and its absence shows.
    const bound = validator.bind(object({ root: schema }), { groups });
    const whole = bound["~standard"].jsonSchema[side]({ target: "draft-2020-12" });
    const tidied = (one: JsonSchema) => mapSchemas(one, (inner) => tidy(inner, side, extensions));
    this.root = tidied(propertiesOf(whole).root ?? {});
    this.isRequired = requiredOf(whole).includes("root");
    this.definitions = new Map(Object.entries<JsonSchema>(Object(whole.$defs)).map(([id, one]) => [id, tidied(one)]));
    const names = (groups ?? []).map(({ name }) => name).filter((name) => name !== "Default");
    this.qualifier = side === "output" ? "Output" : names.join("");
  }

  /** The definition that a schema refers to. */
  targetOf({ $ref }: JsonSchema): { readonly id: string; readonly schema: JsonSchema } | undefined {
    if (typeof $ref !== "string" || !$ref.startsWith(DEFINITION)) return undefined;
    const id = $ref.slice(DEFINITION.length);
    const schema = this.definitions.get(id);
    return schema && { id, schema };
  }

  /** Whether a test holds for a schema, or for one that it leaves the same value to. */
  someForm(schema: JsonSchema, test: (schema: JsonSchema) => boolean): boolean {
    const forms = new Set([schema]);
    for (const form of forms) {
      const others = [...listAt(form, "allOf"), ...listAt(form, "anyOf"), this.targetOf(form)?.schema ?? form];
      for (const other of others) forms.add(other);
    }
    return [...forms].some(test);
  }

  /** Whether there is a file anywhere in it. */
  get hasFile(): boolean {
    let found = false;
    for (const schema of [this.root, ...this.definitions.values()]) {
      mapSchemas(schema, (inner) => {
        found ||= inner.format === "binary";
        return inner;
      });
    }
    return found;
  }
}
