import { array, boolean, date, number, object, string, unknown } from "@proviso/core";
import {
  type GraphQLEnumType,
  type GraphQLLeafType,
  type GraphQLScalarType,
  isEnumType,
  isSpecifiedScalarType,
} from "graphql";
import { refuse } from "../definition-error.js";
import { attach, fits, type Rule, untyped } from "../read/rule.js";
import { type Code, call, literal, method } from "./code.js";
import type { RuleWriter } from "./rule-writer.js";
import type { Scope } from "./scope.js";
import type { Sources } from "./sources.js";
import type { UserModule } from "./user-module.js";

/** The generator's setting `scalars`: the TypeScript type of each scalar. */
export type ScalarTypes = Readonly<Record<string, string | { readonly input?: string } | undefined>>;

/** Which of a schema's types is meant, by the name that core gives it. */
export type Side = "Input" | "Output";

/** The source of a schema, and of its TypeScript types. */
export interface SchemaSource {
  readonly code: Code;
  readonly type: (side: Side) => string;
}

const BUILDERS = { string, number, integer: number, boolean, unknown };

type Builder = keyof typeof BUILDERS;

const SPECIFIED: Readonly<Record<string, Builder>> = { Int: "integer", Float: "number", Boolean: "boolean" };

const takesOnlyText = (rule: Rule) =>
  rule.checks === "strings" ||
  (fits(rule, string()) &&
    ![number(), boolean(), date(), array(unknown()), object({})].some((other) => fits(rule, other)));

/** The type of a schema that has a name. */
export const typeOfNamed = (scope: Scope, name: string) => (side: Side) =>
  `${scope.imported(`type ${side}`)}<typeof ${name}>`;

/** Writes the schemas of scalars and enums, for their values as a client sends them. */
export class LeafWriter {
  readonly #names = new Map<GraphQLLeafType, string>();
  /** The enums, and the scalars with rules, that have been used. */
  readonly declarations: Code[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly rules: RuleWriter,
    private readonly user: UserModule,
    private readonly sources: Sources,
    private readonly scalarTypes: ScalarTypes,
  ) {}

  /** What the file calls the schema that the user exports for a custom scalar. */
  ownName(type: GraphQLLeafType): string | undefined {
    const exported = `${type.name}Schema`;
    if (isEnumType(type) || isSpecifiedScalarType(type) || !this.user.schemas.has(exported)) return undefined;
    return this.scope.imported(exported, this.user.specifier);
  }

  /** The schema under the rules that are about one value of the type. It is not yet `.nullable()`. */
  write(type: GraphQLLeafType, rules: readonly Rule[], isNullable: boolean): SchemaSource {
    const calls = (some: readonly Rule[]) => some.map((rule) => this.rules.write(rule, type));
    const adding = (code: Code, more: readonly Code[]) => (more.length > 0 ? method(code, "with", more) : code);
    if (isEnumType(type)) {
      const name = this.#enum(type, rules);
      return { code: adding(name, calls(rules)), type: typeOfNamed(this.scope, name) };
    }
    const ofScalar = rules.filter(({ target }) => target === "scalar");
    const own = rules.filter(({ target }) => target !== "scalar");
    // Null stops in front of a pipe, so a scalar's `notBlank` does not make every use of it required.
    const isGuarded = isNullable && ofScalar.some((rule) => this.rules.mayCheckNull(rule));
    const guarded = (builder: Builder, code: Code) =>
      isGuarded ? method(call(this.scope.imported(builder)), "pipe", [code]) : code;

    const imported = this.ownName(type);
    if (imported) {
      attach(this.user.schemas.get(`${type.name}Schema`) ?? unknown(), rules);
      const typeOf = typeOfNamed(this.scope, imported);
      if (!isGuarded) return { code: adding(imported, calls(rules)), type: typeOf };
      const code = adding(guarded("unknown", adding(imported, calls(ofScalar))), calls(own));
      return { code, type: (side) => (side === "Input" ? "unknown" : typeOf(side)) };
    }

    const builder = this.#builder(type, rules);
    const build = (args: readonly Code[]) => call(this.scope.imported(builder), args);
    const more = [...(builder === "unknown" && !isNullable ? [this.rules.demand("notNull")] : []), ...calls(own)];
    const typeOf = () => (builder === "integer" ? "number" : builder);
    if (ofScalar.length === 0) return { code: build(more), type: typeOf };
    const isAsDeclared = builder === this.#builder(type, ofScalar);
    const scalar = isAsDeclared ? this.#named(type, () => build(calls(ofScalar))) : build(calls(ofScalar));
    return { code: adding(guarded(builder, scalar), more), type: typeOf };
  }

  #builder(type: GraphQLScalarType, rules: readonly Rule[]): Builder {
    if (isSpecifiedScalarType(type)) return SPECIFIED[type.name] ?? "string";
    const setting = this.scalarTypes[type.name];
    const mapped = typeof setting === "string" ? setting : setting?.input;
    const isPrimitive = mapped === "string" || mapped === "number" || mapped === "boolean";
    const builder = isPrimitive ? mapped : rules.some(takesOnlyText) ? "string" : "unknown";
    const misfit = rules.find((rule) => !fits(rule, untyped(BUILDERS[builder]())));
    if (!misfit) return builder;
    const mend = `export a ${type.name}Schema from the module in "importFrom"`;
    return refuse(`${Object.keys(misfit.written)[0]} cannot check ${type.name} as a ${builder}: ${mend}`);
  }

  #enum(type: GraphQLEnumType, rules: readonly Rule[]): string {
    const values = type.getValues().map(({ name, value }) => ({ name, value, coordinate: `${type.name}.${name}` }));
    if (
      values.some(({ name, value }) => name !== value) &&
      rules.some((rule) => !("oneOf" in rule.written) && !fits(rule, object({})))
    ) {
      refuse(`its rules are about the internal values of ${type.name}, and a client has only their names`);
    }
    const names = this.sources.asWritten(values).map(({ name }) => name);
    return this.#named(type, () => call(this.scope.imported("enumOf"), [literal(names)]));
  }

  #named(type: GraphQLLeafType, write: () => Code): string {
    const known = this.#names.get(type);
    if (known) return known;
    const name = this.scope.unique(`${type.name}Schema`);
    this.#names.set(type, name);
    this.declarations.push([`export const ${name} = `, write(), ";"]);
    return name;
  }
}
