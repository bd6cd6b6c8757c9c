import { lazy, object, unknown } from "@proviso/core";
import { type GraphQLInputObjectType, type GraphQLNamedType, type GraphQLType, getNamedType } from "graphql";
import type { InputDeclaration, InputDeclarations, InputValue } from "../read/declarations.js";
import { attach, type Rule, type Untyped, untyped } from "../read/rule.js";
import { valueSchema } from "./value-schema.js";

/** Picks rules. `type` is that of the argument or input field that has the rule, unless it is on an object. */
type RuleFilter = (rule: Rule, type?: GraphQLType) => boolean;

/** Translates directives on input into schemas. Their output is seen by constraints, never by a resolver. */
export class InputSchemas {
  readonly #declarations: InputDeclarations;
  /** The input types that have a rule, or contain one that has. */
  readonly #constrained: ReadonlySet<GraphQLNamedType>;
  readonly #keeps: RuleFilter;
  readonly #ofTypes = new Map<string, Untyped>();
  /** Values of one type with the same rules share a schema, which core then plans once. */
  readonly #ofValues = new Map<string, Untyped | undefined>();

  constructor(
    declarations: InputDeclarations,
    constrained: ReadonlySet<GraphQLNamedType>,
    keeps: RuleFilter = () => true,
  ) {
    this.#declarations = declarations;
    this.#constrained = constrained;
    this.#keeps = keeps;
  }

  /** The schemas of those rules that `keeps` picks. */
  only(keeps: RuleFilter): InputSchemas {
    return new InputSchemas(this.#declarations, this.#constrained, (...rule) => this.#keeps(...rule) && keeps(...rule));
  }

  /** Whether the value, or anything in it, has a rule. */
  reaches({ definition, rules }: InputValue): boolean {
    return rules.length > 0 || this.#constrained.has(getNamedType(definition.type));
  }

  ofValue(value: InputValue, whole = false): Untyped | undefined {
    if (!this.reaches(value)) return undefined;
    const { type } = value.definition;
    const rules = value.rules.filter((rule) => this.#keeps(rule, type));
    const key = `${type} ${whole} ${rules.map(({ target, identity }) => target + identity)}`;
    if (!this.#ofValues.has(key)) {
      const objectSchema = (named: GraphQLNamedType, isWhole: boolean) => this.#ofType(named, isWhole);
      this.#ofValues.set(key, valueSchema(type, rules, { objectSchema, whole }));
    }
    return this.#ofValues.get(key);
  }

  /** An input object, or a field's arguments. Only the values that `checks` picks get their own rules. */
  ofObject(
    { rules, values }: InputDeclaration,
    { whole = false, checks = (_: InputValue): boolean => true } = {},
  ): Untyped | undefined {
    // A field that has no rules and that no rule looks at is not even read.
    const isWhole = whole || rules.length > 0;
    const fields = values.flatMap((value) => {
      const schema = checks(value) ? this.ofValue(value, isWhole) : undefined;
      return schema || isWhole ? [[value.definition.name, schema ?? unknown()] as const] : [];
    });
    if (fields.length + rules.length === 0) return undefined;
    return attach(
      untyped(object(Object.fromEntries(fields))),
      rules.filter((rule) => this.#keeps(rule)),
    );
  }

  #ofType(type: GraphQLNamedType, whole: boolean): Untyped | undefined {
    if (!this.#constrained.has(type)) return undefined;
    const key = `${type.name} ${whole}`;
    const declaration = this.#declarations.get(type as GraphQLInputObjectType) as InputDeclaration;
    const schema = this.#ofTypes.get(key) ?? lazy(() => this.ofObject(declaration, { whole }) ?? unknown());
    this.#ofTypes.set(key, schema);
    return schema;
  }
}
