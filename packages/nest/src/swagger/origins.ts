import type { Type } from "@nestjs/common";
import type { JsonSchema } from "@proviso/core";
import { OpenApiComponents, schemaOfClass } from "@proviso/core/adapter";
import { fieldsOf } from "../handler/classes.js";
import { isHidden, propertyOptionsOf, schemaOptionsOf } from "./declared-class.js";
import { notesIn, withKeywords, without } from "./keywords.js";
import type { Options } from "./metadata.js";

/** The classes that an object's fields come from. */
export interface Origin {
  /** The class whose instances it gives. A patch of a class has none. */
  readonly Class: Type | undefined;
  readonly declaredBy: readonly Type[];
}

const hasFixedDefault = (Class: Type, name: string) => {
  const node = schemaOfClass(Class)?.["~def"];
  return node?.childAt?.(node, name)?.default?.value !== undefined;
};

/** What Swagger has been told about a field, in whichever class. Undefined if it is hidden. */
export function optionsOfField(declaredBy: readonly Type[], name: string): Options | undefined {
  const declaring = declaredBy.filter((Class) => fieldsOf(schemaOfClass(Class)).includes(name));
  if (declaring.some((Class) => isHidden(Class, name))) return undefined;
  const options: Options = Object.assign({}, ...declaring.map((Class) => propertyOptionsOf(Class, name)));
  // The schema shows its own default wherever that applies, which in a patch it does not.
  return declaring.some((Class) => hasFixedDefault(Class, name)) ? without(options, /^default$/) : options;
}

const MARK = "~origin";

const isNull = ({ enum: values }: JsonSchema) => Array.isArray(values) && values.length === 1 && values[0] === null;

/** "This or null", as Swagger writes it. */
function withNullable(schema: JsonSchema): JsonSchema {
  const { anyOf, ...rest } = schema;
  const [one, other, ...more] = (anyOf ?? []) as JsonSchema[];
  if (!one || !other || !isNull(other) || more.length > 0) return schema;
  if (one.$ref) return { ...rest, allOf: [one], nullable: true };
  const { enum: values } = one;
  const refusesNull = !one.type || ["not", "allOf", "anyOf"].some((keyword) => keyword in one);
  return refusesNull
    ? schema
    : { ...one, ...rest, ...(Array.isArray(values) && { enum: [...values, null] }), nullable: true };
}

/** Marks each object's JSON Schema with its origin while it is converted, and takes the marks off again. */
export class Origins {
  readonly all: Origin[] = [];

  readonly notesOn = ({ id, Class, declaredBy }: Origin & { readonly id: string | undefined }) => {
    const isSame = (other: Origin) => other.Class === Class && other.declaredBy === declaredBy;
    if (!this.all.some(isSame)) this.all.push({ Class, declaredBy });
    const isClassName = declaredBy.some(({ name }) => name === id);
    return {
      id: Class && isClassName ? schemaOptionsOf(Class).name : id,
      keywords: { [MARK]: this.all.findIndex(isSame) },
    };
  };

  of({ [MARK]: mark }: JsonSchema): Origin | undefined {
    return typeof mark === "number" ? this.all[mark] : undefined;
  }

  /** A schema as it goes into the document. An object that is written in place gets what its classes say. */
  inline(schema: JsonSchema): JsonSchema {
    return OpenApiComponents.map(schema, (inner) => withNullable(this.described(inner)));
  }

  /** Like `inline`, for a component, whose own fields Swagger is left to describe. */
  component({ [MARK]: _, ...schema }: JsonSchema): JsonSchema {
    return this.inline(schema);
  }

  private described(marked: JsonSchema): JsonSchema {
    const { [MARK]: _, required = [], ...schema } = marked;
    const origin = this.of(marked);
    if (!origin) return marked;
    const shown = Object.entries(schema.properties as Record<string, JsonSchema>).flatMap(([name, field]) => {
      const options = optionsOfField(origin.declaredBy, name);
      return options ? [[name, withKeywords(field, notesIn(options))] as const] : [];
    });
    const needed = shown.map(([name]) => name).filter((name) => (required as string[]).includes(name));
    return { ...schema, properties: Object.fromEntries(shown), ...(needed.length > 0 && { required: needed }) };
  }
}
