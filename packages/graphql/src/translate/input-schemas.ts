import { Default, type Group, lazy, object, unknown } from "@proviso/core";
import { type GraphQLInputObjectType, type GraphQLNamedType, type GraphQLType, getNamedType } from "graphql";
import { refuse } from "../definition-error.js";
import type { InputDeclaration, InputDeclarations, Slot } from "./declarations.js";
import type { Rule } from "./directive-reader.js";
import { assertFitsObject, attach, type Untyped, untyped, valueSchema } from "./value-schema.js";

/** The input types that are among `seeds` or contain one, at any depth. */
export function reaching(declarations: InputDeclarations, seeds: Iterable<GraphQLNamedType>): Set<GraphQLNamedType> {
  const containers = new Map<GraphQLNamedType, GraphQLInputObjectType[]>();
  for (const [type, { slots }] of declarations) {
    for (const { definition } of slots) {
      const inner = getNamedType(definition.type);
      if (!containers.get(inner)?.push(type)) containers.set(inner, [type]);
    }
  }
  const found = new Set(seeds);
  for (const type of found) for (const container of containers.get(type) ?? []) found.add(container);
  return found;
}

/** The groups of a declaration's rules, and of those in the input types that it contains. */
export function groupsIn(root: InputDeclaration, declarations: InputDeclarations): Set<Group> {
  const reached = new Set([root]);
  for (const { slots } of reached) {
    for (const { definition } of slots) {
      const inner = declarations.get(getNamedType(definition.type) as GraphQLInputObjectType);
      if (inner) reached.add(inner);
    }
  }
  const all = [...reached].flatMap(({ rules, slots }) => [...rules, ...slots.flatMap((slot) => slot.rules)]);
  return new Set(all.flatMap(({ options: { groups } }) => (groups?.length ? groups : Default)));
}

/** Picks rules. `type` is that of the argument or input field that has the rule, unless it is on an object. */
export type RuleFilter = (rule: Rule, type?: GraphQLType) => boolean;

/** Translates directives on input into schemas. Their output is seen by constraints, never by a resolver. */
export class InputSchemas {
  readonly #declarations: InputDeclarations;
  readonly #keeps: RuleFilter;
  readonly #constrained: ReadonlySet<GraphQLNamedType>;
  readonly #schemas = new Map<string, Untyped>();

  constructor(declarations: InputDeclarations, keeps: RuleFilter = () => true) {
    this.#declarations = declarations;
    this.#keeps = keeps;
    const hasRules = ({ rules }: { rules: readonly Rule[] }) => rules.length > 0;
    const seeds = [...declarations].filter(([, one]) => hasRules(one) || one.slots.some(hasRules));
    this.#constrained = reaching(declarations, new Map(seeds).keys());
  }

  /** Translates every input type, used or not, to find its mistakes. */
  assertValid(): void {
    for (const [type, declaration] of this.#declarations) {
      const misplaced = declaration.rules.find(({ appliesTo }) => appliesTo);
      if (misplaced) refuse(`${type}: appliesTo has no meaning on an input type`);
      this.ofObject(declaration, type.name);
    }
  }

  ofSlot({ definition, rules }: Slot, whole = false): Untyped | undefined {
    const objectSchema = (type: GraphQLNamedType, isWhole: boolean) => this.#ofType(type, isWhole);
    const kept = rules.filter((rule) => this.#keeps(rule, definition.type));
    return valueSchema(definition.type, kept, { objectSchema, whole });
  }

  /** An input object, or a field's arguments. Only the slots that `checks` picks get their own rules. */
  ofObject(
    { rules, slots }: InputDeclaration,
    what: string,
    { whole = false, checks = (_: Slot): boolean => true } = {},
  ): Untyped | undefined {
    assertFitsObject(
      slots.map(({ definition }) => definition.name),
      rules,
      what,
    );
    // A field that has no rules and that no rule looks at is not even read.
    const isWhole = whole || rules.length > 0;
    const fields = slots.flatMap((slot) => {
      const schema = checks(slot) ? this.ofSlot(slot, isWhole) : undefined;
      return schema || isWhole ? [[slot.definition.name, schema ?? unknown()] as const] : [];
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
    const schema = this.#schemas.get(key) ?? lazy(() => this.ofObject(declaration, type.name, { whole }) ?? unknown());
    this.#schemas.set(key, schema);
    return schema;
  }
}
