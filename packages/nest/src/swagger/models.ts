import type { Type } from "@nestjs/common";
import type { JsonSchema } from "@proviso/core";
import { OpenApiComponents } from "@proviso/core/adapter";
import {
  extraModelsOf,
  isKnownToSwagger,
  otherPropertiesOf,
  propertyNamesOf,
  schemaOptionsOf,
} from "./declared-class.js";
import { hasOwnShape, keywordsIn, withKeywords, withOwnShape, without } from "./keywords.js";
import { declared, KEY, type Options, overwrite } from "./metadata.js";
import { type Origin, type Origins, optionsOfField } from "./origins.js";

const COMBINATORS = ["allOf", "anyOf", "oneOf"];

const nameAt = ({ $ref }: JsonSchema) => (typeof $ref === "string" ? $ref.replace("#/components/schemas/", "") : "");

/** Where `required` lists an object's own fields, `selfRequired` speaks of the property. */
function withRequired({ selfRequired: _, ...options }: Options, isRequired: boolean): Options {
  return { ...options, [Array.isArray(options.required) ? "selfRequired" : "required"]: isRequired };
}

/**
 * Swagger makes a component only of a class, from the metadata on it. So each component gets one: the application's own
 * class if it has that name, and else a stand-in.
 */
export class Models {
  private readonly classes = new Map<string, Type>();
  private readonly schemas = new Map<Type, JsonSchema>();

  constructor(
    private readonly components: Readonly<Record<string, JsonSchema>>,
    private readonly origins: Origins,
  ) {
    for (const [name, schema] of Object.entries(components)) {
      const own = origins.of(schema)?.Class;
      const Class =
        own && schemaOptionsOf(own).name === name ? own : Object.defineProperty(class {}, "name", { value: name });
      this.classes.set(name, Class);
      this.schemas.set(Class, schema);
    }
  }

  /** For a class that Swagger comes to by itself, as the type of a response. */
  add(Class: Type, published: JsonSchema): void {
    this.schemas.set(Class, this.components[nameAt(published)] ?? published);
  }

  /** The classes of the components that a schema refers to. */
  referredToBy(schema: JsonSchema): Type[] {
    const found = new Set<Type>();
    OpenApiComponents.map(schema, (inner) => {
      const Class = this.classes.get(nameAt(inner));
      if (Class) found.add(Class);
      return inner;
    });
    return [...found];
  }

  /**
   * A body's reference, with the component repeated beside it. Released versions wrote it out there, and programs read
   * it. A class that is known to Swagger gets the bare reference that it had before it was moved.
   */
  asBody(schema: JsonSchema): JsonSchema {
    const component = this.components[nameAt(schema)];
    if (!component || this.origins.of(component)?.declaredBy.some(isKnownToSwagger)) return schema;
    return { ...schema, ...this.origins.inline(component) };
  }

  write(): void {
    for (const [Class, marked] of this.schemas) {
      const [origin, schema] = [this.origins.of(marked), this.origins.component(marked)];
      if (origin) this.writeObject(Class, schema, origin);
      else {
        // `@ApiSchema`'s options go over all that Swagger makes of the class.
        overwrite(KEY.schema, [{ type: undefined, properties: undefined, ...schema }], Class);
        this.writeProperties(Class, this.pointersTo(schema, "unused"));
      }
    }
  }

  private writeObject(Class: Type, schema: JsonSchema, { Class: own, declaredBy }: Origin): void {
    const required = (schema.required ?? []) as string[];
    const properties = new Map(own && otherPropertiesOf(own));
    const pointers = new Map<string, [string, Options][]>();
    for (const [name, field] of Object.entries(schema.properties as Record<string, JsonSchema>)) {
      const options = optionsOfField(declaredBy, name);
      if (!options) continue;
      const property = this.propertyFor(field, options);
      properties.set(name, withRequired(property, required.includes(name)));
      pointers.set(name, this.pointersTo(property, options.name ?? name));
    }
    const declaredOrder = own ? propertyNamesOf(own).filter((name) => properties.has(name)) : [];
    const names = [...new Set([...declaredOrder, ...properties.keys()])];
    this.writeProperties(
      Class,
      names.flatMap((name) => [...(pointers.get(name) ?? []), [name, properties.get(name) ?? {}] as const]),
    );

    const keywords = without(schema, /^(?:type|properties|required)$/);
    overwrite(
      KEY.schema,
      [{ ...keywords, ...(own && schemaOptionsOf(own)), name: schemaOptionsOf(Class).name }],
      Class,
    );
    overwrite(
      KEY.extraModels,
      [...new Set(declaredBy.flatMap(extraModelsOf))].filter((one) => one !== Class),
      Class,
    );
    if (own && own !== Class) overwrite(KEY.extensions, declared(KEY.extensions, own), Class);
  }

  /** The options of an `@ApiProperty` from which Swagger writes this schema. */
  private propertyFor(field: JsonSchema, options: Options): Options {
    if (hasOwnShape(field, options)) return withOwnShape(field, options);
    const { allOf, ...rest } = withKeywords(field, keywordsIn(options));
    const [first = rest, second] = (allOf ?? []) as JsonSchema[];
    const kept = { ...(options.name !== undefined && { name: options.name }), isArray: false };
    const Class = this.classes.get(nameAt(first));
    // Swagger takes any class for an object, and says so beside `nullable`.
    if (Class && !second && (!rest.nullable || this.components[nameAt(first)]?.type === "object")) {
      return { ...without(rest, /^\$ref$/), ...kept, type: Class };
    }
    const schema: JsonSchema = { ...rest, ...(allOf !== undefined && { allOf }) };
    const combines = COMBINATORS.some((keyword) => keyword in schema);
    if (schema.type && !combines) return { ...schema, ...kept };
    // Beside a combinator Swagger drops the type, or moves the combinator to the items. For `Array` it leaves both alone.
    const whole = combines && !schema.type ? schema : { ...keywordsIn(options), allOf: [field] };
    return { ...whole, ...kept, type: Array };
  }

  /**
   * Swagger follows a class in `type`, but no `$ref`. So for each there is a further property, which the one with the same
   * `name` then replaces. Extra models would not do, since Swagger follows them round a circle for ever.
   */
  private pointersTo(schema: JsonSchema, name: unknown): [string, Options][] {
    return this.referredToBy(schema).map((type) => [
      `${name} to ${schemaOptionsOf(type).name}`,
      { name, type, required: false },
    ]);
  }

  private writeProperties({ prototype }: Type, properties: readonly (readonly [string, Options])[]): void {
    overwrite(
      KEY.propertyNames,
      properties.map(([name]) => `:${name}`),
      prototype,
    );
    for (const [name, options] of properties) overwrite(KEY.property, options, prototype, name);
  }
}
