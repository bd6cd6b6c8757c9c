import type { AnySchema, JsonSchema } from "@proviso/core";
import type { Declaration } from "../declaration.js";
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

/** The named schemas of one document. */
export class Components {
  private readonly known = new Map<string, Component>();
  /** The component of each definition that a conversion has. */
  private readonly entered = new WeakMap<JsonSchema, Component>();

  constructor(private readonly extensions: boolean) {}

  input(schema: AnySchema, groups: Declaration["groups"]): Conversion {
    return new Conversion(schema, "input", groups, this.extensions);
  }

  /** The published schema of an answer. */
  output(schema: AnySchema): JsonSchema {
    const conversion = new Conversion(schema, "output", undefined, this.extensions);
    return this.publish(conversion.root, conversion);
  }

  /** A part of a conversion as it goes into the document, with what it refers to made components. It must not be copied. */
  publish(part: JsonSchema, conversion: Conversion): JsonSchema {
    return mapSchemas(part, (schema) => {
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
