import type { Description, Meta } from "@proviso/core";
import { refuse } from "../definition-error.js";
import { type DescribedInputs, mayBeLeftOut } from "../described.js";
import { capitalised, isEnumValue, isName } from "../sdl/attribute-type.js";
import type { HeldNames } from "./held-names.js";
import { type Definition, type Documented, type InputField, printType, type TypeReference } from "./model.js";
import { isOneOf } from "./one-of.js";
import { refuseInexpressible, type Scalars, scalarOfValues } from "./scalars.js";

/** Where a schema stands. */
interface Place {
  readonly coordinate: string;
  /** The name for its type, if it has no other. */
  readonly name: string;
  /** A schema further out reads text. */
  readonly coerces: boolean;
  /** The lists and unions between it and the nearest object. */
  readonly inside: readonly Description[];
}

const named = (name: string): TypeReference => ({ kind: "named", name });

/** A title stands in for a description, unless it is a template. */
const documentation = ({ description, title, deprecated }: Meta = {}): Documented => ({
  description: description ?? (title?.includes("{") ? undefined : title),
  deprecated,
});

const isOnlyNull = ({ values }: Description) => !!values?.every((value) => value === null);

/** What the types of one call share. */
interface Generation {
  readonly inputs: DescribedInputs;
  readonly held: HeldNames;
  readonly scalars: Scalars;
  readonly oneOf: boolean;
}

/** Finds the types that one schema of `inputs` needs. */
export class InputTypes {
  readonly definitions: Definition[] = [];
  readonly #inputs: DescribedInputs;
  readonly #oneOf: boolean;
  readonly #held: HeldNames;
  readonly #scalars: Scalars;
  /** The objects that have been reached, which is what a recursive schema comes back to. */
  readonly #names = new Map<Description, string>();
  #referencesFollowed = 0;

  constructor(name: string, { inputs, held, scalars, oneOf }: Generation) {
    const root = inputs.byName.get(name) as Description;
    this.#inputs = inputs;
    this.#held = held;
    this.#scalars = scalars;
    this.#oneOf = oneOf;
    if (!this.#isObject(root)) {
      refuse(
        `${name}: an input type needs an object schema, or a variant or union of them, not one of type ${root.type}`,
      );
    }
    this.#defineObject(root, { coordinate: name, name, coerces: !!root.coerce, inside: [] });
  }

  readonly #follow = (one: Description): Description => {
    if (one.type === "reference") this.#referencesFollowed++;
    return this.#inputs.follow(one);
  };

  /** The schema itself and, if it is a union or variant, its members at any depth. */
  #withMembers(schema: Description): Description[] {
    const reached = new Set([schema]);
    for (const one of reached) for (const member of this.#follow(one).members ?? []) reached.add(member);
    return [...reached];
  }

  /** The schemas among which it chooses. Null is left to the type's `!`. */
  #choices(schema: Description): Description[] {
    return this.#withMembers(schema)
      .map(this.#follow)
      .filter((one) => !one.members && !isOnlyNull(one));
  }

  #valuesOf(schemas: readonly Description[]): unknown[] {
    const values = schemas.flatMap((schema) => this.#choices(schema)).flatMap((choice) => choice.values);
    return [...new Set(values)].filter((value) => value !== null);
  }

  #isObject(schema: Description): boolean {
    const choices = this.#choices(schema);
    return choices.length > 0 && choices.every(({ fields }) => fields);
  }

  #admitsNull(schema: Description): boolean {
    return this.#withMembers(schema).some(({ nullable }) => nullable);
  }

  /** The one type for a value that any of these schemas may get. */
  #commonType(schemas: readonly Description[], place: Place): TypeReference {
    const areChoices = (schema: Description) =>
      !this.#scalars.byId(schema) && this.#choices(schema).every(({ values }) => values);
    if (schemas.every(areChoices)) return this.#enumType(schemas, place);
    // Beside other schemas, as in `union([literal("none"), string(email())])`, values are those of a scalar.
    const types = schemas.map((schema) => {
      const scalar = areChoices(schema) && scalarOfValues(this.#valuesOf([schema]));
      return scalar ? named(scalar) : this.#typeOf(schema, place);
    });
    const distinct = [...new Set(types.map(printType))];
    if (distinct.length === 1) return types[0] as TypeReference;
    if (distinct.every((name) => name === "Int" || name === "Float")) return named("Float");
    const mend = 'give it one, or name a scalar for it in "scalars"';
    return refuse(
      `${place.coordinate}: a GraphQL input has one type, but this may be ${distinct.join(" or ")}: ${mend}`,
    );
  }

  #typeOf(given: Description, outer: Place): TypeReference {
    const schema = this.#follow(given);
    const chosen = this.#scalars.byId(given) ?? this.#scalars.byType(schema);
    if (chosen) return named(chosen);
    const coerces = outer.coerces || !!given.coerce;
    const place = { ...outer, coerces, name: given.meta?.id ?? outer.name, inside: [...outer.inside, schema] };
    if (this.#isObject(schema)) {
      const known = this.#names.get(schema) ?? this.#held.of(given);
      return named(known ?? this.#defineObject(given, place));
    }
    if (outer.inside.includes(schema)) refuse(`${place.coordinate}: in GraphQL only an object can contain itself`);
    if (schema.values) return this.#enumType([given], outer);
    if (schema.members) return this.#commonType(this.#choices(schema), place);
    const takesLists = schema.type !== "set" || coerces || schema.encoding;
    const items = schema.item ? [schema.item] : schema.items;
    if (items?.length && takesLists) {
      // The `id` of a list does not name its items.
      const item = this.#commonType(items, { ...place, name: outer.name });
      return { kind: "list", item, admitsNull: items.some((one) => this.#admitsNull(one)) };
    }
    return named(this.#scalars.builtInFor(schema, coerces) ?? refuseInexpressible(schema, place.coordinate));
  }

  #enumType(schemas: readonly Description[], { coordinate, name: fallback }: Place): TypeReference {
    const choices = schemas.flatMap((schema) => this.#choices(schema));
    const values = this.#valuesOf(schemas);
    if (values.length === 0) refuse(`${coordinate}: GraphQL has no type whose only value is null`);
    if (!values.every(isEnumValue)) {
      return named(scalarOfValues(values) ?? refuseInexpressible(choices[0] as Description, coordinate));
    }
    // A union that only adds null to an enum is that enum.
    const own = choices.length === 1 && choices[0]?.meta?.id ? choices : schemas;
    const [first, ...others] = own as [Description, ...Description[]];
    const isOneType =
      others.length === 0 || (first.meta?.id && others.every(({ meta }) => meta?.id === first.meta?.id));
    const meta = isOneType ? first.meta : undefined;
    // In a union of literals, each has its own documentation.
    const literalOf = (value: string) =>
      choices.length > 1 ? choices.find((one) => one.values?.length === 1 && one.values[0] === value) : undefined;
    const name = meta?.id ?? fallback;
    this.#add({
      kind: "enum",
      name,
      coordinate,
      ...(meta?.id && documentation(meta)),
      values: values.map((value) => ({ name: value, ...documentation(literalOf(value)?.meta) })),
    });
    return named(name);
  }

  /** GraphQL has no unions of input types, so one type gets the fields of all the members. */
  #defineObject(given: Description, { coordinate, name, coerces }: Place): string {
    const schema = this.#follow(given);
    const { meta, constraints } = this.#inputs.ownPartOf(given);
    const isNamed = this.#names.size === 0 || meta?.id;
    this.#names.set(schema, name);
    const referencesBefore = this.#referencesFollowed;
    const members = this.#choices(schema);
    const keys = new Set(members.flatMap(({ fields = {} }) => Object.keys(fields)));
    if (keys.size === 0) refuse(`${coordinate}: an input type needs at least one field`);
    const fields: InputField[] = [];
    this.#add({
      kind: "input",
      name,
      coordinate,
      ...(isNamed && documentation(meta)),
      fields,
      isOneOf: this.#oneOf && isOneOf({ ...schema, constraints }),
    });
    for (const key of keys) fields.push(this.#field(name, key, members, coerces));
    // Without recursion, each use of a schema is named after its own place.
    if (this.#referencesFollowed === referencesBefore) this.#names.delete(schema);
    return name;
  }

  #field(owner: string, name: string, members: readonly Description[], inCoerced: boolean): InputField {
    const coordinate = `${owner}.${name}`;
    if (!isName(name)) refuse(`${coordinate}: this is not a name that GraphQL allows for a field`);
    const owners = members.filter(({ fields = {} }) => Object.hasOwn(fields, name));
    const schemas = owners.map(({ fields }) => fields?.[name]) as [Description, ...Description[]];
    const coerces = inCoerced || owners.every(({ coerce }) => coerce);
    const type = this.#commonType(schemas, { coordinate, name: owner + capitalised(name), coerces, inside: [] });

    const admitsNull = schemas.some((schema) => this.#admitsNull(schema));
    const mayBeAbsent = schemas.flatMap((schema) => this.#withMembers(schema)).some(mayBeLeftOut);
    const isRequired = owners.length === members.length && !admitsNull && !mayBeAbsent;
    const [first] = schemas;
    // What the members of a variant say differently, such as of its tag, is not about the field.
    const isAgreed = (key: keyof Documented) =>
      schemas.every(({ meta }) => documentation(meta)[key] === documentation(first.meta)[key]);
    const { description, deprecated } = documentation(first.meta);
    if (isRequired && deprecated && isAgreed("deprecated")) {
      refuse(`${coordinate}: GraphQL cannot deprecate a required field: make it optional, or give it a default`);
    }
    return {
      name,
      type,
      isRequired,
      default: members.length === 1 && "default" in first ? { value: first.default, admitsNull } : undefined,
      description: isAgreed("description") ? description : undefined,
      deprecated: isAgreed("deprecated") && deprecated,
    };
  }

  #add(definition: Definition): void {
    const { name, coordinate } = definition;
    if (!isName(name)) refuse(`${coordinate}: ${JSON.stringify(name)} is not a name that GraphQL allows for a type`);
    if (this.#scalars.isScalar(name)) refuse(`${coordinate}: ${name} is the name of a scalar`);
    this.definitions.push(definition);
  }
}
