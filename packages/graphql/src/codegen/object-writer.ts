import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  getNullableType,
  isInputObjectType,
  isListType,
  isNonNullType,
} from "graphql";
import { type Mistakes, refuse } from "../definition-error.js";
import type { FieldDeclaration, InputDeclaration, InputValue } from "../read/declarations.js";
import type { Rule } from "../read/rule.js";
import { hasDefault } from "../translate/defaults.js";
import { braces, type Code, call, literal, method, property } from "./code.js";
import { defaultOf } from "./default-value.js";
import type { LeafWriter, SchemaSource, Side } from "./leaf-writer.js";
import type { RuleWriter } from "./rule-writer.js";
import type { Scope } from "./scope.js";
import type { Sources } from "./sources.js";

/** How the schema that is being written refers to that of an input type. */
export type Reference = (type: GraphQLInputObjectType) => SchemaSource;

/** The source of an object's schema, and of the members of its TypeScript types. */
interface ObjectSource {
  readonly code: Code;
  readonly members: (side: Side) => string[];
}

type Presence = "required" | "optional" | "asTyped";

/** GraphQL 16 has `isOneOf` only from 16.9 on. */
const isOneOf = (type: GraphQLInputObjectType) =>
  type.isOneOf || !!type.astNode?.directives?.some(({ name }) => name.value === "oneOf");

const orElse = (type: string, other: string) => (type === "unknown" ? type : `${type} | ${other}`);

function withMeta(code: Code, description: string | null | undefined, deprecated?: string | null): Code {
  const meta = { ...(description && { description }), ...(deprecated && { deprecated }) };
  return Object.keys(meta).length > 0 ? method(code, "meta", [literal(meta)]) : code;
}

/** Writes the schemas of input types and of fields' arguments. It places rules as `valueSchema` does for the server. */
export class ObjectWriter {
  constructor(
    private readonly scope: Scope,
    private readonly rules: RuleWriter,
    private readonly leaves: LeafWriter,
    private readonly sources: Sources,
    private readonly mistakes: Mistakes,
  ) {}

  input(type: GraphQLInputObjectType, declaration: InputDeclaration, refer: Reference): ObjectSource {
    const values = this.sources.asWritten(declaration.values);
    const presence = !isOneOf(type) ? "asTyped" : values.length > 1 ? "optional" : "required";
    const names = values.map(({ definition }) => definition.name);
    const demands = presence === "optional" ? [this.rules.demand("exactlyOneOf", { fields: names })] : [];
    const fields = this.#each(values, (value) => this.#field(value, presence, refer));
    return {
      code: withMeta(this.#object(fields, demands, declaration.rules), type.description),
      members: (side) => fields.map((field) => field.type(side)),
    };
  }

  arguments({ values, rules, groups }: FieldDeclaration, refer: Reference): Code {
    const fields = this.#each(this.sources.asWritten(values), (value) => {
      const field = this.#field(value, "asTyped", refer);
      return { ...field, code: value.groups ? this.rules.convert(field.code, groups, value.groups) : field.code };
    });
    return this.rules.convert(this.#object(fields, [], rules), undefined, groups);
  }

  #each(values: readonly InputValue[], write: (value: InputValue) => SchemaSource): SchemaSource[] {
    return values.flatMap((value) => {
      const field = this.mistakes.attempt(value.coordinate, () => write(value));
      return field ? { ...field, code: property(value.definition.name, field.code) } : [];
    });
  }

  #object(fields: readonly SchemaSource[], demands: readonly Code[], rules: readonly Rule[]): Code {
    const shape = braces(
      fields.map(({ code }) => code),
      true,
    );
    return call(this.scope.imported("object"), [shape, ...demands, ...rules.map((rule) => this.rules.write(rule))]);
  }

  /** Its type is written as a member of an interface. */
  #field(value: InputValue, presence: Presence, refer: Reference): SchemaSource {
    const { name, type, description, deprecationReason } = value.definition;
    const isNullable = presence === "asTyped" && !isNonNullType(type);
    const isOptional = presence === "optional" || isNullable;
    const isFilled = hasDefault(value);
    const inner = this.#value(type, value, isOptional, refer);
    let { code } = inner;
    if (isFilled) {
      const given = defaultOf(value.definition);
      if (given === undefined) refuse("its default cannot be read: declare it in SDL");
      code = method(isNullable ? method(code, "nullable") : code, "default", [literal(given)]);
    } else if (isOptional) code = method(code, isNullable ? "nullish" : "optional");
    return {
      code: withMeta(code, description, deprecationReason),
      type(side) {
        const present = isNullable ? orElse(inner.type(side), "null") : inner.type(side);
        const mayBeAbsent = present === "unknown" || (isFilled ? side === "Input" : isOptional);
        return mayBeAbsent ? `${name}?: ${orElse(present, "undefined")}` : `${name}: ${present}`;
      },
    };
  }

  /** The schema of the value, or of a list's items at some depth, before it admits null. */
  #value(current: GraphQLInputType, value: InputValue, isNullable: boolean, refer: Reference): SchemaSource {
    const { definition, rules } = value;
    const on = (...targets: Rule["target"][]) => targets.flatMap((one) => rules.filter(({ target }) => target === one));
    const calls = (some: readonly Rule[]) => some.map((rule) => this.rules.write(rule, definition.type));
    const type = getNullableType(current);
    if (isInputObjectType(type)) {
      const [named, own] = [refer(type), calls(on("element"))];
      return own.length > 0 ? { ...named, code: method(named.code, "with", own) } : named;
    }
    if (!isListType(type)) return this.leaves.write(type, on("scalar", "element"), isNullable);

    const hasNulls = !isNonNullType(type.ofType);
    const item = this.#value(type.ofType, value, hasNulls, refer);
    const isInnermost = !isListType(getNullableType(type.ofType));
    const own = [...(current === definition.type ? on("list") : []), ...(isInnermost ? on("innermostLists") : [])];
    return {
      code: call(this.scope.imported("array"), [hasNulls ? method(item.code, "nullable") : item.code, ...calls(own)]),
      type(side) {
        const itemType = hasNulls ? orElse(item.type(side), "null") : item.type(side);
        return itemType.endsWith(" | null") ? `(${itemType})[]` : `${itemType}[]`;
      },
    };
  }
}
