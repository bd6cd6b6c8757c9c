import * as core from "@proviso/core";
import { type GraphQLType, getNamedType } from "graphql";
import { at, refuse } from "../definition-error.js";
import { withNumbers } from "../read/exact-numbers.js";
import { attach, type Groups, type Rule } from "../read/rule.js";
import { isFactory, type Vocabulary, type Written } from "../sdl/vocabulary.js";
import { braces, type Code, call, list, literal, method, property, quoted } from "./code.js";
import type { Scope } from "./scope.js";
import type { UserModule } from "./user-module.js";

type Factories = ReadonlyMap<string, readonly [exported: string, factory: core.AnyConstraintFactory]>;

const byDefinitionName = (exports: Iterable<readonly [string, unknown]>): Factories =>
  new Map([...exports].flatMap(([name, one]) => (isFactory(one) ? [[one.definition.name, [name, one]] as const] : [])));

const argumentOf = ({ written }: Rule) => Object.keys(written)[0] ?? "";

const described = (rule: Rule) =>
  core.describe(attach(core.unknown(), [rule])).constraints[0] as core.ConstraintDescription;

const withAncestors = (one: core.Group | core.Sequence): core.Group[] =>
  one.kind === "sequence" ? one.steps.flatMap(withAncestors) : [one, ...one.extends.flatMap(withAncestors)];

/** Writes rules as calls of their constraints, and `@validated` as a conversion of groups. */
export class RuleWriter {
  readonly #scope: Scope;
  readonly #user: UserModule;
  readonly #vocabulary: Vocabulary;
  readonly #builtIn = byDefinitionName(Object.entries(core));
  readonly #own: Factories;
  /** The options of a constraint that stands for what GraphQL itself demands, which no `@validated` switches off. */
  readonly #always: core.ConstraintOptions;
  /** By the names of the groups that they join. */
  readonly #joined = new Map<string, string>();
  /** The groups that the file has to declare. */
  readonly declarations: Code[] = [];

  constructor(scope: Scope, user: UserModule, vocabulary: Vocabulary, validated: readonly Groups[]) {
    this.#scope = scope;
    this.#user = user;
    this.#vocabulary = vocabulary;
    this.#own = byDefinitionName(user.constraints);
    const others = validated
      .map((groups) => this.#runBy(groups))
      .flatMap((run) => (run.includes(core.Default) ? [] : run.slice(0, 1)));
    this.#always = { groups: others.length > 0 ? [core.Default, ...new Set(others)] : [] };
  }

  /** What the file calls the rule's constraint, if that is the user's. */
  ownName(rule: Rule): string | undefined {
    const [exported] = this.#own.get(argumentOf(rule)) ?? [];
    return exported && this.#scope.imported(exported, this.#user.specifier);
  }

  /** Whether the rule may refuse null. */
  mayCheckNull(rule: Rule): boolean {
    const own = this.#own.get(argumentOf(rule));
    const definition = (own ?? this.#builtIn.get(described(rule).code))?.[1].definition;
    return !!(definition?.checksNull || (own && definition?.composedOf));
  }

  /** `type` is that of the value which has the rule, unless it is on an object. */
  write(rule: Rule, type?: GraphQLType): Code {
    return at(rule.coordinate, () => {
      const name = this.ownName(rule);
      if (name) return this.#call(name, this.#ownAttributes(rule, type), rule.options);
      const { code, attributes } = described(rule);
      const [exported, { definition }] = this.#builtIn.get(code) ?? refuse(`${code} is not exported by @proviso/core`);
      const given = Object.entries(attributes).filter(([key, value]) => {
        const schema = definition.attributes[key];
        return (
          value !== undefined &&
          JSON.stringify(withNumbers(value)) !== JSON.stringify(schema && core.describe(schema).default)
        );
      });
      return this.#call(
        this.#scope.imported(exported),
        Object.fromEntries(given),
        rule.options,
        "value" in definition.attributes,
      );
    });
  }

  /** A built-in that does what GraphQL does before any rule runs. */
  demand(builtIn: "notNull" | "exactlyOneOf", attributes: Written = {}): Code {
    return this.#call(this.#scope.imported(builtIn), attributes, this.#always);
  }

  /** Makes a schema run the groups `to` where `from` is asked for. Undefined is `Default`. */
  convert(schema: Code, from: Groups | undefined, to: Groups | undefined): Code {
    const namesOf = (groups: Groups = [core.Default]) => groups.map(({ name }) => name).join();
    if (namesOf(from) === namesOf(to)) return schema;
    if (from?.some(({ kind }) => kind === "sequence")) {
      refuse("a schema cannot leave one argument out of its field's sequence: put @validated on each argument");
    }
    const target = property("to", this.#asOne(to));
    const conversions = this.#runBy(from).map((group) => braces([property("from", this.#group(group)), target]));
    return method(schema, "convertGroups", [list(conversions)]);
  }

  /** A user's schema of attributes may transform them, so they are written as the SDL gave them. */
  #ownAttributes(rule: Rule, type: GraphQLType | undefined): Written {
    const argument = argumentOf(rule);
    const keys = Object.keys(this.#own.get(argument)?.[1].definition.attributes ?? {});
    const written =
      type && getNamedType(type).name === "Float" ? withNumbers(rule.written[argument]) : rule.written[argument];
    const given = this.#vocabulary.get(argument)?.type.read(written);
    if (keys.length === 0) return {};
    if (keys.join() === "value") return { value: given };
    // The constraint's factory has taken it as an object.
    return { ...(keys.includes("value") && { value: undefined }), ...(given as Written) };
  }

  #call(
    name: string,
    attributes: Written,
    { message, groups = [], payload }: core.ConstraintOptions,
    takesValue = "value" in attributes,
  ): Code {
    const { value, ...others } = attributes;
    const options = [
      ...Object.entries(others).map(([key, one]) => property(key, literal(one))),
      ...(message === undefined ? [] : [property("message", literal(message))]),
      ...(groups.length === 0 ? [] : [property("groups", list(groups.map((group) => this.#group(group))))]),
      ...(payload === undefined ? [] : [property("payload", literal(payload))]),
    ];
    const rest = options.length > 0 ? [braces(options)] : [];
    if (value !== undefined) return call(name, [literal(value), ...rest]);
    return call(name, takesValue && rest.length > 0 ? ["undefined", ...rest] : rest);
  }

  /** The groups that run when these are asked for, as far as the SDL can name them. */
  #runBy(groups: Groups = [core.Default]): core.Group[] {
    return [...new Set(groups.flatMap(withAncestors))].filter((one) => one === core.Default || this.#exportOf(one));
  }

  #exportOf({ name }: core.Group | core.Sequence): string | undefined {
    return [...this.#user.groups].find(([, one]) => one.name === name)?.[0];
  }

  #group(group: core.Group | core.Sequence): string {
    const exported = this.#exportOf(group);
    return exported ? this.#scope.imported(exported, this.#user.specifier) : this.#scope.imported("Default");
  }

  /** A conversion takes one group, so several become one that extends them all. */
  #asOne(groups: Groups = [core.Default]): string {
    const names = groups.map((group) => this.#group(group));
    if (names.length === 1) return names.join();
    if (groups.some(({ kind }) => kind === "sequence")) {
      refuse("a schema cannot run a sequence beside other groups: let @validated name the sequence alone");
    }
    const known = this.#joined.get(names.join());
    if (known) return known;
    const name = this.#scope.unique(names.join("And"));
    this.#joined.set(names.join(), name);
    const made = call(this.#scope.imported("group"), [quoted(name), braces([property("extends", list(names))])]);
    this.declarations.push([`const ${name} = `, made, ";"]);
    return name;
  }
}
