import { type GraphQLInputObjectType, type GraphQLSchema, getNamedType, isLeafType } from "graphql";
import { Mistakes, refuse } from "../definition-error.js";
import { helperTypesOf } from "../hide-directives.js";
import { Containment } from "../read/containment.js";
import {
  type FieldDeclaration,
  type InputDeclaration,
  type InputDeclarations,
  readDeclarations,
  rulesIn,
} from "../read/declarations.js";
import { DirectiveReader } from "../read/directive-reader.js";
import { capitalised } from "../sdl/attribute-type.js";
import { typeDefsOf } from "../sdl/type-defs.js";
import { vocabularyOf } from "../sdl/vocabulary.js";
import { hasDefault } from "../translate/defaults.js";
import { type Code, render } from "./code.js";
import { inOrderOfUse, inputsIn } from "./cycles.js";
import { LeafWriter, type ScalarTypes, type Side, typeOfNamed } from "./leaf-writer.js";
import { ObjectWriter, type Reference } from "./object-writer.js";
import { RuleWriter } from "./rule-writer.js";
import { Scope } from "./scope.js";
import { Sources } from "./sources.js";
import { optionsOf, type UserModule } from "./user-module.js";

const nameOfInput = ({ name }: GraphQLInputObjectType) => `${name}Schema`;

const nameOfArguments = ({ owner, field }: FieldDeclaration) => `${owner.name}${capitalised(field.name)}ArgsSchema`;

/** The names that the TypeScript plugin gives a schema's types. */
const typeNamesOf = (schema: GraphQLSchema) =>
  Object.keys(schema.getTypeMap()).flatMap((name) => [capitalised(name), capitalised(name.toLowerCase())]);

/** Writes the one file that has all of a GraphQL schema's Proviso schemas. */
export class FileWriter {
  readonly #mistakes = new Mistakes();
  readonly #scope: Scope;
  readonly #inputs: InputDeclarations;
  /** The input types, without those of the directives' own arguments. */
  readonly #types: readonly GraphQLInputObjectType[];
  /** The fields that have constrained arguments. */
  readonly #fields: readonly FieldDeclaration[];
  readonly #rules: RuleWriter;
  readonly #leaves: LeafWriter;
  readonly #objects: ObjectWriter;
  /** The name of the generated type that tells what a constraint needs, once a cycle has used it. */
  #servicesFor: string | undefined;

  constructor(schema: GraphQLSchema, user: UserModule, scalarTypes: ScalarTypes) {
    const options = optionsOf(user);
    const vocabulary = vocabularyOf(options);
    const reader = new DirectiveReader(vocabulary, typeDefsOf(vocabulary), options);
    const { inputs, fields } = readDeclarations(schema, reader, this.#mistakes);
    const sources = new Sources(schema);
    sources.noteMerged(this.#mistakes);

    const helpers = helperTypesOf(schema);
    const constrained = new Containment(inputs).constrained();
    const isConstrained = (field: FieldDeclaration) =>
      rulesIn(field).length > 0 ||
      field.values.some(({ definition }) => constrained.has(getNamedType(definition.type)));
    this.#inputs = inputs;
    this.#types = sources
      .asWritten([...inputs.keys()].map((type) => ({ type, coordinate: type.name })))
      .flatMap(({ type }) => (helpers.includes(type.name) ? [] : type));
    this.#fields = sources.asWritten(fields.filter(isConstrained));
    if (sources.mayBeIntrospected && constrained.size + this.#fields.length === 0) {
      this.#mistakes.assertNone();
      refuse("The schema has no rules, and introspection leaves them out: generate from the SDL");
    }

    const validated = this.#fields
      .flatMap((field) => [field, ...field.values])
      .flatMap(({ groups }) => (groups ? [groups] : []));
    this.#scope = new Scope(typeNamesOf(schema));
    this.#rules = new RuleWriter(this.#scope, user, vocabulary, validated);
    this.#leaves = new LeafWriter(this.#scope, this.#rules, user, sources, scalarTypes);
    this.#objects = new ObjectWriter(this.#scope, this.#rules, this.#leaves, sources, this.#mistakes);
  }

  /** Gives the imports and the rest, or throws a `DefinitionError` with all that cannot be written. */
  write(): { imports: string[]; content: string } {
    const [scope, mistakes] = [this.#scope, this.#mistakes];
    for (const type of this.#types) scope.promise(nameOfInput(type), type.name);
    for (const field of this.#fields) {
      mistakes.attempt(field.coordinate, () => scope.promise(nameOfArguments(field), field.coordinate));
    }
    const inputs = inOrderOfUse(this.#types).flatMap((types) =>
      types.some((type) => inputsIn(type).some((inner) => types.includes(inner)))
        ? this.#cycle(types)
        : types.map((type) => this.#input(type, this.#byName).code),
    );
    const args = this.#fields.map((field) =>
      exported(
        nameOfArguments(field),
        mistakes.attempt(field.coordinate, () => this.#objects.arguments(field, this.#byName)),
      ),
    );
    mistakes.assertNone();
    const statements = [...this.#rules.declarations, ...this.#leaves.declarations, ...inputs, ...args];
    return { imports: scope.importStatements(), content: statements.map((one) => `\n${render(one)}\n`).join("") };
  }

  readonly #byName: Reference = (type) => ({
    code: nameOfInput(type),
    type: typeOfNamed(this.#scope, nameOfInput(type)),
  });

  #declarationOf(type: GraphQLInputObjectType): InputDeclaration {
    return this.#inputs.get(type) as InputDeclaration;
  }

  #input(type: GraphQLInputObjectType, refer: Reference) {
    const source = this.#mistakes.attempt(type.name, () => this.#objects.input(type, this.#declarationOf(type), refer));
    return { code: exported(nameOfInput(type), source?.code), members: (side: Side) => source?.members(side) ?? [] };
  }

  /** TypeScript cannot infer the types of schemas that contain each other, so they meet through a typed `lazy`. */
  #cycle(types: readonly GraphQLInputObjectType[]): Code[] {
    const scope = this.#scope;
    const reached = new Set(types);
    for (const type of reached) for (const inner of inputsIn(type)) reached.add(inner);
    const declarations = [...reached].map((type) => this.#declarationOf(type));
    const values = declarations.flatMap((one) => one.values);
    const leaves = values.map(({ definition }) => getNamedType(definition.type)).filter(isLeafType);
    const ownScalars = new Set(leaves.flatMap((type) => this.#leaves.ownName(type) ?? []));
    const ownConstraints = new Set(declarations.flatMap(rulesIn).flatMap((rule) => this.#rules.ownName(rule) ?? []));
    const changesInput = ownScalars.size > 0 || values.some(hasDefault);

    const members = new Map(
      types.map((type) => {
        const Output = scope.unique(`Valid${type.name}`);
        const Input = changesInput ? scope.unique(`Raw${type.name}`) : Output;
        return [type, { Output, Input, lazy: scope.unique(`lazy${capitalised(type.name)}`) }];
      }),
    );
    const refer: Reference = (type) => {
      const names = members.get(type);
      return names ? { code: names.lazy, type: (side) => names[side] } : this.#byName(type);
    };
    const [statements, services] = this.#servicesOf(`${types[0]?.name}Services`, ownConstraints, ownScalars);
    const schemas: Code[] = [];
    for (const [type, names] of members) {
      const { code, members } = this.#input(type, refer);
      for (const side of changesInput ? (["Output", "Input"] as const) : (["Output"] as const)) {
        statements.push(
          `export interface ${names[side]} {\n${members(side)
            .map((one) => `  ${one};\n`)
            .join("")}}`,
        );
      }
      const parameters = services ? [names.Output, names.Input, services] : new Set([names.Output, names.Input]);
      const annotation = `${scope.imported("type Schema")}<${[...parameters].join(", ")}>`;
      statements.push(`const ${names.lazy}: ${annotation} = ${scope.imported("lazy")}(() => ${nameOfInput(type)});`);
      schemas.push(code);
    }
    return [...statements, ...schemas];
  }

  /** Declares the type of what these constraints and schemas need, if there are any, and gives its name. */
  #servicesOf(wanted: string, constraints: Set<string>, schemas: Set<string>): [statements: Code[], name?: string] {
    const scope = this.#scope;
    const statements: Code[] = [];
    if (constraints.size > 0 && !this.#servicesFor) {
      this.#servicesFor = scope.unique("ServicesFor");
      const made = `${scope.imported("type Constraint")}<never, infer Services, string>`;
      statements.push(`type ${this.#servicesFor}<F> = F extends (...args: never) => ${made} ? Services : never;`);
    }
    const needs = [
      ...[...constraints].map((name) => `${this.#servicesFor}<typeof ${name}>`),
      ...[...schemas].map((name) => `${scope.imported("type ServicesOf")}<typeof ${name}>`),
    ];
    if (needs.length === 0) return [statements];
    const name = scope.unique(wanted);
    return [[...statements, `type ${name} = ${needs.join(" & ")};`], name];
  }
}

/** A schema that could not be written has no code. Its mistake has been noted, so the file is never used. */
const exported = (name: string, code: Code = ""): Code => [`export const ${name} = `, code, ";"];
