import { downgrade, withoutExtensions } from "../../metadata/dialects.js";
import type { JsonSchema } from "../../model/constraint.js";
import type { Node } from "../../model/node.js";
import type { ValidateOptions } from "../../model/options.js";
import type { AnySchema } from "../../model/schema.js";
import { rewriter } from "../rewrite.js";
import { Conversion } from "./conversion.js";
import { mapSchemas } from "./subschemas.js";

/** One form of a named type. Its groups, and being sent or answered, can each give a type another. */
interface Component {
  readonly id: string;
  readonly qualifiers: Set<string>;
  /** The schemas that refer to it. They learn its name at the end, when all forms are known. */
  readonly references: Record<string, unknown>[];
  schema: JsonSchema;
}

/** The same for two definitions only if they, and all that they refer to, say the same. */
function fingerprintOf(definition: JsonSchema, conversion: Conversion): string {
  const reached = [definition];
  const numbered = (schema: JsonSchema): JsonSchema => {
    const target = conversion.targetOf(schema)?.schema;
    if (!target) return schema;
    if (!reached.includes(target)) reached.push(target);
    return { ...schema, $ref: reached.indexOf(target) };
  };
  let fingerprint = "";
  for (const schema of reached) fingerprint += JSON.stringify(mapSchemas(schema, numbered));
  return fingerprint;
}

type DataClass = new () => object;

/** What a framework knows about an object whose fields were declared in classes. */
interface ClassNotes {
  /** In place of the object's id, if it has one. */
  readonly id: string | undefined;
  /** They join the object's JSON Schema. */
  readonly keywords: JsonSchema;
}

interface Options {
  /** True also publishes the keywords that start with `x-`. */
  readonly extensions?: boolean;
  /** The version of OpenAPI that published schemas are written for; 3.1 if left out. */
  readonly version?: "3.0" | "3.1";
  /** `Class` is the one whose instances the object gives. A patch of it has none. */
  readonly notesOn?: (object: {
    id: string | undefined;
    Class: DataClass | undefined;
    declaredBy: readonly DataClass[];
  }) => ClassNotes;
}

function withNotes(node: Node, notesOn: NonNullable<Options["notesOn"]>): Partial<Node> | undefined {
  const { Class, declaredBy, meta, jsonSchema } = node;
  if (!declaredBy?.length) return undefined;
  const { id, keywords } = notesOn({ id: meta?.id, Class, declaredBy });
  return {
    ...(meta?.id && id && { meta: { ...meta, id } }),
    jsonSchema: (...args) => ({ ...jsonSchema(...args), ...keywords }),
  };
}

/**
 * The named schemas of one OpenAPI document, for adapters that write one. Convert each schema with `input`, `publish` the
 * parts that go into the document, and `finish`.
 */
export class OpenApiComponents {
  /** A copy of a JSON Schema in which it, and each schema inside it, is changed. */
  static map(schema: JsonSchema, change: (schema: JsonSchema) => JsonSchema): JsonSchema {
    return mapSchemas(schema, change);
  }

  private readonly known = new Map<string, Component>();
  /** The component of each definition that a conversion has. */
  private readonly entered = new WeakMap<JsonSchema, Component>();

  private readonly annotate: (schema: AnySchema) => AnySchema;

  constructor(private readonly options: Options = {}) {
    const { notesOn } = options;
    this.annotate = notesOn ? rewriter((node) => withNotes(node, notesOn)) : (schema) => schema;
  }

  input(schema: AnySchema, groups: ValidateOptions["groups"]): Conversion {
    return new Conversion(this.annotate(schema), "input", groups, !!this.options.extensions);
  }

  /** The published schema of an answer. */
  output(schema: AnySchema): JsonSchema {
    const conversion = new Conversion(this.annotate(schema), "output", undefined, !!this.options.extensions);
    return this.publish(conversion.root, conversion);
  }

  /** A part of a conversion as it goes into the document, with what it refers to made components. It must not be copied. */
  publish(part: JsonSchema, conversion: Conversion): JsonSchema {
    const written = this.options.version === "3.0" ? withoutExtensions(downgrade(part, true)) : part;
    return mapSchemas(written, (schema) => {
      const target = conversion.targetOf(schema);
      if (target) (this.entered.get(target.schema) ?? this.enter(target, conversion)).references.push(schema);
      return schema;
    });
  }

  private enter({ id, schema }: { id: string; schema: JsonSchema }, conversion: Conversion): Component {
    const key = `${id} ${fingerprintOf(schema, conversion)}`;
    const component = this.known.get(key) ?? { id, qualifiers: new Set(), references: [], schema: {} };
    this.known.set(key, component);
    this.entered.set(schema, component);
    component.qualifiers.add(conversion.qualifier);
    component.schema = this.publish(schema, conversion);
    return component;
  }

  /** Names the components, and completes the references to them. Names that are `taken` are avoided. */
  finish(taken: readonly string[]): Record<string, JsonSchema> {
    const all = [...this.known.values()];
    const names = new Set(taken);
    const entries = all.map(({ id, qualifiers, references, schema }) => {
      const isOnlyForm = all.filter((other) => other.id === id).length === 1;
      // The qualifiers are sorted, so that no name depends on the order of the routes.
      const [qualifier] = [...qualifiers].sort();
      const stem = (isOnlyForm ? id : id + qualifier).replace(/[^\w.-]/g, "_");
      let name = stem;
      for (let count = 2; names.has(name); count++) name = `${stem}${count}`;
      names.add(name);
      for (const reference of references) reference.$ref = `#/components/schemas/${name}`;
      return [name, schema] as const;
    });
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}
