import type { AnyConstraint, ConstraintOptions, Group, Sequence } from "@proviso/core";
import {
  buildSchema,
  type ConstArgumentNode,
  type ConstDirectiveNode,
  type GraphQLSchema,
  print,
  valueFromAST,
  valueFromASTUntyped,
} from "graphql";
import { type Mistakes, refuse } from "../definition-error.js";
import type { Options } from "../options.js";
import { OPTIONS, type Term, type Vocabulary, type Written } from "../sdl/vocabulary.js";
import { exactValueOf, isPlain, withNumbers } from "./exact-numbers.js";
import { groupsByName } from "./known-groups.js";
import { asWritten, distinct, type Groups, type WrittenRule } from "./rule.js";

type Directed = { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined;

/** A part of a schema that can carry directives. */
export interface Element {
  readonly astNode?: Directed;
  readonly extensionASTNodes?: readonly Directed[];
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
}

type Entry = readonly [key: string, value: unknown];

const TARGETS = ["ARGUMENTS", "ELEMENTS"] as const;

/** Most parts of a schema have none, and then nothing more is done for them. */
export const hasDirectives = ({ astNode, extensionASTNodes, extensions }: Element): boolean =>
  !!(astNode?.directives?.length || extensionASTNodes?.length || extensions?.directives);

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

/** Reads and checks directives, since GraphQL itself does not check the values of their arguments. */
export class DirectiveReader {
  readonly #vocabulary: Vocabulary;
  /** Our own declarations: a code-first schema has none, and a migrated one may keep its old one. */
  readonly #declarations: GraphQLSchema;
  readonly #groups: ReadonlyMap<string, Group | Sequence>;
  /** By identity, since a large schema repeats its rules. */
  readonly #constraints = new Map<string, AnyConstraint>();
  /** A number for each value in a code-first directive that JSON cannot tell from others, such as a function. */
  readonly #opaque = new Map<unknown, number>();

  constructor(vocabulary: Vocabulary, typeDefs: string, options: Options) {
    this.#vocabulary = vocabulary;
    this.#declarations = buildSchema(typeDefs, { noLocation: true, assumeValidSDL: true });
    this.#groups = groupsByName(options);
  }

  /** The rules of `@constraint`, without those that have a mistake. */
  rulesOf(element: Element, coordinate: string, mistakes: Mistakes): WrittenRule[] {
    const directives = this.#read(element, "constraint", coordinate, mistakes);
    return distinct(directives.flatMap((directive) => this.#rules(directive, coordinate, mistakes)));
  }

  /** What `@validated` asks for. */
  groupsOf(element: Element, coordinate: string, mistakes: Mistakes): Groups | undefined {
    const directives = this.#read(element, "validated", coordinate, mistakes);
    if (directives.length === 0) return undefined;
    const names = directives.flatMap((directive) => directive.groups ?? []);
    if (names.length === 0) mistakes.note(coordinate, "@validated needs at least one group");
    return [...new Set(this.#lookUp(names, coordinate, mistakes))];
  }

  #read(element: Element, name: string, coordinate: string, mistakes: Mistakes): Written[] {
    const declared = (key: string) =>
      this.#declarations.getDirective(name)?.args.find((arg) => arg.name === key) ??
      refuse(`@${name} has no argument ${key}${name === "constraint" ? ': pass its constraint in "constraints"' : ""}`);
    const fromSdl = ({ name: { value: key }, value }: ConstArgumentNode): Entry => {
      const { type } = declared(key);
      if (valueFromAST(value, type) === undefined) refuse(`${key} takes a value of type ${type}, not ${print(value)}`);
      return [key, OPTIONS.has(key) ? valueFromASTUntyped(value) : exactValueOf(value)];
    };
    const fromCode = ([key, value]: Entry): Entry => [declared(key).name, value];
    /** A directive with a wrong argument is left out, since what remains of it might look like another mistake. */
    const readAll = <Given>(given: readonly Given[], read: (one: Given) => Entry): Written[] => {
      const entries = given.map((one) => mistakes.attempt(coordinate, () => read(one)));
      if (!entries.every((entry) => entry !== undefined)) return [];
      return [Object.fromEntries(entries.filter(([, value]) => value !== null && value !== undefined))];
    };
    const nodes = [element.astNode, ...(element.extensionASTNodes ?? [])].flatMap((node) => node?.directives ?? []);
    const inCode = fromExtensions(element, name);
    return [
      ...nodes
        .filter((node) => node.name.value === name && !isCopyOf(node, inCode))
        .flatMap((node) => readAll(node.arguments ?? [], fromSdl)),
      ...inCode.flatMap((args) => {
        if (typeof args === "object" && args) return readAll(Object.entries(args), fromCode);
        mistakes.note(coordinate, `extensions.directives must give ${name} an object of arguments`);
        return [];
      }),
    ];
  }

  #lookUp(names: unknown, coordinate: string, mistakes: Mistakes): Groups {
    return [names ?? []].flat().flatMap((name) => {
      const group = this.#groups.get(name as string);
      if (group) return group;
      const mend = `add it to "knownGroups", or use one of ${[...this.#groups.keys()].join(", ")}`;
      mistakes.note(coordinate, `the group ${JSON.stringify(name)} is unknown: ${mend}`);
      return [];
    });
  }

  readonly #asText = (_: string, value: unknown): unknown => {
    if (typeof value === "bigint" || value instanceof RegExp) return `${typeof value} ${value}`;
    const isScalar = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
    if (isScalar || value === undefined || value === null || Array.isArray(value) || isPlain(value)) return value;
    if (!this.#opaque.has(value)) this.#opaque.set(value, this.#opaque.size);
    return `opaque ${this.#opaque.get(value)}`;
  };

  #rules(directive: Written, coordinate: string, mistakes: Mistakes): WrittenRule[] {
    const { errorMessage, message = errorMessage, payload } = directive;
    const names = Object.keys(directive).filter((name) => !OPTIONS.has(name));
    const appliesTo = TARGETS.find((target) => target === directive.appliesTo);
    const orphan = names.length === 0 && Object.keys(directive).find((name) => name !== "uniqueTypeName");
    const problems = [
      errorMessage !== undefined && message !== errorMessage && "give message or errorMessage, not both",
      appliesTo !== directive.appliesTo && "appliesTo is ARGUMENTS or ELEMENTS",
      orphan && `${orphan} has no constraint to go with: put it in the same @constraint`,
    ];
    for (const problem of problems) if (problem) mistakes.note(coordinate, problem);
    mistakes.attempt(coordinate, () => assertBoundsMeet(directive));
    // Each factory checks these, and refuses a sequence among the groups.
    const groups = this.#lookUp(directive.groups, coordinate, mistakes);
    const options = { message, groups, payload } as ConstraintOptions;

    return names.flatMap((name): WrittenRule[] => {
      const { make, partners = [name], checks, shallow, isOwn } = this.#vocabulary.get(name) as Term;
      if (names.find((other) => partners.includes(other)) !== name) return [];
      const written = Object.fromEntries(partners.flatMap((key) => (key in directive ? [[key, directive[key]]] : [])));
      const identity = JSON.stringify(
        [written, message, groups.map((group) => group.name), payload, appliesTo],
        this.#asText,
      );
      const constraint =
        this.#constraints.get(identity) ??
        mistakes.attempt(coordinate, () =>
          asWritten({ coordinate, written }, () => make(directive[name], options, directive)),
        );
      if (!constraint) return [];
      this.#constraints.set(identity, constraint);
      const rounded = () => make(withNumbers(directive[name]), options, directive);
      return [{ constraint, rounded, coordinate, appliesTo, written, options, identity, checks, shallow, isOwn }];
    });
  }
}
