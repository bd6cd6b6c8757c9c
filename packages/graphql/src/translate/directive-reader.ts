import { type AnyConstraint, type ConstraintOptions, Default, type Group, type Sequence } from "@proviso/core";
import {
  buildSchema,
  type ConstDirectiveNode,
  type GraphQLSchema,
  print,
  valueFromAST,
  valueFromASTUntyped,
} from "graphql";
import { at, refuse } from "../definition-error.js";
import type { Options } from "../options.js";
import { OPTIONS, type Term, type Vocabulary, type Written } from "../sdl/vocabulary.js";
import { exactValueOf, withNumbers } from "./exact-numbers.js";

export type Groups = readonly (Group | Sequence)[];

type Directed = { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined;

/** A part of a schema that can carry directives. */
export interface Element {
  readonly astNode?: Directed;
  readonly extensionASTNodes?: readonly Directed[];
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
}

/** One constraint of a `@constraint` directive. */
export interface Rule extends Pick<Term, "checks" | "shallow" | "isOwn"> {
  readonly constraint: AnyConstraint;
  /** Makes the constraint for a `Float`, whose bounds must be rounded as its values are. */
  readonly rounded: () => AnyConstraint;
  readonly coordinate: string;
  readonly appliesTo: "ARGUMENTS" | "ELEMENTS" | undefined;
  /** The arguments that it was made from. */
  readonly written: Written;
  readonly options: ConstraintOptions;
  /** The same for two rules that were written the same. */
  readonly identity: string;
}

const asText = (_: string, value: unknown) =>
  typeof value === "bigint" || value instanceof RegExp ? `${typeof value} ${value}` : value;

/** An implementation often repeats its interface's directive, and some tools copy directives into extensions. */
export const distinct = (rules: readonly Rule[]): Rule[] =>
  rules.filter((rule, index) => rules.findIndex(({ identity }) => identity === rule.identity) === index);

/** Code-first libraries write either `{ name: args }`, with a list for repeats, or `[{ name, args }]`. */
function fromExtensions({ extensions }: Element, name: string): unknown[] {
  const directives = extensions?.directives;
  if (!Array.isArray(directives)) return [(directives as Written | undefined)?.[name] ?? []].flat();
  return directives.filter((directive) => directive?.name === name).map((directive) => directive.args ?? {});
}

const asJson = (value: unknown) =>
  JSON.stringify(value, (_, one) => (typeof one === "bigint" ? `${one}` : (one ?? undefined)));

/** Pothos also writes each directive of `extensions` as a node, which has no source and has enums as strings. */
function isCopyOf({ loc, arguments: args = [] }: ConstDirectiveNode, originals: readonly unknown[]): boolean {
  if (loc || originals.length === 0) return false;
  const written = asJson(Object.fromEntries(args.map(({ name, value }) => [name.value, valueFromASTUntyped(value)])));
  return originals.some((original) => asJson(original) === written);
}

/** Refuses bounds that no number is within. Each is a constraint of its own, so core cannot tell. */
function assertBoundsMeet(directive: Written): void {
  for (const lower of ["min", "exclusiveMin"]) {
    for (const upper of ["max", "exclusiveMax"]) {
      // One that is absent compares false.
      const [from, to] = [directive[lower], directive[upper]] as [number, number];
      if (lower === "min" && upper === "max" ? from > to : from >= to) {
        refuse(`no value meets both ${lower}: ${from} and ${upper}: ${to}`);
      }
    }
  }
}

function groupsByName({ knownGroups = [], groups = [] }: Options): Map<string, Group | Sequence> {
  const known = new Map<string, Group | Sequence>();
  for (const group of [Default, ...knownGroups, ...groups]) {
    if (!group?.kind) refuse('"knownGroups" and "groups" take lists of what group() and sequence() return');
    if ((known.get(group.name) ?? group) !== group) refuse(`Two groups are named ${group.name}: rename one`);
    known.set(group.name, group);
  }
  return known;
}

/** Reads and checks directives, since GraphQL itself does not check the values of their arguments. */
export class DirectiveReader {
  readonly #vocabulary: Vocabulary;
  /** Our own declarations: a code-first schema has none, and a migrated one may keep its old one. */
  readonly #declarations: GraphQLSchema;
  readonly #groups: ReadonlyMap<string, Group | Sequence>;

  constructor(vocabulary: Vocabulary, typeDefs: string, options: Options) {
    this.#vocabulary = vocabulary;
    this.#declarations = buildSchema(typeDefs);
    this.#groups = groupsByName(options);
  }

  rulesOf(element: Element, coordinate: string): Rule[] {
    return at(coordinate, () =>
      distinct(this.#read(element, "constraint").flatMap((directive) => this.#rules(directive, coordinate))),
    );
  }

  /** What `@validated` asks for. */
  groupsOf(element: Element, coordinate: string): Groups | undefined {
    return at(coordinate, () => {
      const directives = this.#read(element, "validated");
      const groups = new Set(directives.flatMap((directive) => this.#lookUp(directive.groups)));
      if (directives.length > 0 && groups.size === 0) refuse("@validated needs at least one group");
      return groups.size > 0 ? [...groups] : undefined;
    });
  }

  #read(element: Element, name: string): Written[] {
    const declared = (key: string) =>
      this.#declarations.getDirective(name)?.args.find((arg) => arg.name === key) ??
      refuse(`@${name} has no argument ${key}${name === "constraint" ? ': pass its constraint in "constraints"' : ""}`);
    const fromSdl = (directive: ConstDirectiveNode) =>
      (directive.arguments ?? []).map(({ name: { value: key }, value }): [string, unknown] => {
        const { type } = declared(key);
        if (valueFromAST(value, type) === undefined)
          refuse(`${key} takes a value of type ${type}, not ${print(value)}`);
        return [key, OPTIONS.has(key) ? valueFromASTUntyped(value) : exactValueOf(value)];
      });
    const fromCode = (args: unknown) => {
      if (typeof args !== "object" || !args) refuse(`extensions.directives must give ${name} an object of arguments`);
      return Object.entries(args).map(([key, value]): [string, unknown] => [declared(key).name, value]);
    };
    const nodes = [element.astNode, ...(element.extensionASTNodes ?? [])].flatMap((node) => node?.directives ?? []);
    const inCode = fromExtensions(element, name);
    return [
      ...nodes.filter((node) => node.name.value === name && !isCopyOf(node, inCode)).map(fromSdl),
      ...inCode.map(fromCode),
    ].map((entries) => Object.fromEntries(entries.filter(([, value]) => value !== null && value !== undefined)));
  }

  #lookUp(names: unknown = []): Groups {
    return [names]
      .flat()
      .map(
        (name) =>
          this.#groups.get(name as string) ??
          refuse(
            `the group ${JSON.stringify(name)} is unknown: add it to "knownGroups", or use one of ${[...this.#groups.keys()].join(", ")}`,
          ),
      );
  }

  #rules(directive: Written, coordinate: string): Rule[] {
    const { errorMessage, message = errorMessage, payload, appliesTo } = directive;
    if (errorMessage !== undefined && message !== errorMessage) refuse("give message or errorMessage, not both");
    if (appliesTo !== undefined && appliesTo !== "ARGUMENTS" && appliesTo !== "ELEMENTS") {
      refuse("appliesTo is ARGUMENTS or ELEMENTS");
    }
    // Each factory checks these, and refuses a sequence among the groups.
    const options = { message, groups: this.#lookUp(directive.groups), payload } as ConstraintOptions;
    const names = Object.keys(directive).filter((name) => !OPTIONS.has(name));
    const orphan = names.length === 0 && Object.keys(directive).find((name) => name !== "uniqueTypeName");
    if (orphan) refuse(`${orphan} has no constraint to go with: put it in the same @constraint`);
    assertBoundsMeet(directive);

    return names.flatMap((name): Rule[] => {
      const { make, partners = [name], checks, shallow, isOwn } = this.#vocabulary.get(name) as Term;
      if (names.find((other) => partners.includes(other)) !== name) return [];
      const written = Object.fromEntries(partners.flatMap((key) => (key in directive ? [[key, directive[key]]] : [])));
      const constraint = make(directive[name], options, directive);
      const rounded = () => make(withNumbers(directive[name]), options, directive);
      const identity = JSON.stringify([written, options, appliesTo], asText);
      return [{ constraint, rounded, coordinate, appliesTo, written, options, identity, checks, shallow, isOwn }];
    });
  }
}
