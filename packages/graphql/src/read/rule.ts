import {
  type AnyConstraint,
  type ConstraintOptions,
  DefinitionError,
  type Group,
  type Schema,
  type Sequence,
} from "@proviso/core";
import { at } from "../definition-error.js";
import type { Term, Written } from "../sdl/vocabulary.js";

export type Groups = readonly (Group | Sequence)[];

/** One constraint of a `@constraint` directive, as it was written. */
export interface WrittenRule extends Pick<Term, "checks" | "shallow" | "isOwn"> {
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

/** A rule that is known to fit the place where it stands. */
export interface Rule extends WrittenRule {
  /**
   * What it checks:
   * - `object`: the input type, or the field's arguments, that it is about;
   * - `list`: the value, which is a list;
   * - `innermostLists`: each list whose items are not lists;
   * - `element`: the value or, in lists, each element at any depth;
   * - `scalar`: the same, but never null or an absent value. It was written on the element's scalar.
   */
  readonly target: "object" | "list" | "innermostLists" | "element" | "scalar";
}

/** A schema made at run time, of which the type checker knows nothing. */
export type Untyped = Schema<unknown, unknown, unknown>;

export const untyped = (schema: object): Untyped => schema as Untyped;

/** Core starts a complaint with the name of its constraint, such as `size` for what the SDL calls `minLength`. */
const CORE_NAME = /^(?:Constraint \w+(?=:)|\w+(?= cannot check))/;

/** Runs `work`, so that a mistake has the coordinate and the names that the SDL used. */
export function asWritten<T>({ coordinate, written }: Pick<WrittenRule, "coordinate" | "written">, work: () => T): T {
  return at(coordinate, () => {
    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof DefinitionError)) throw cause;
      const name =
        "format" in written ? `format ${JSON.stringify(written.format)}` : Object.keys(written).join(" with ");
      throw new DefinitionError(
        cause.message.replace(CORE_NAME, () => name),
        { cause },
      );
    }
  });
}

/** Core checks that each constraint fits as it is attached. */
export const attach = (schema: Untyped, rules: readonly WrittenRule[]): Untyped =>
  rules.reduce((result, rule) => asWritten(rule, () => result.with(rule.constraint as never)), schema);

/** Whether the rule can check the values of a schema. */
export function fits({ constraint }: WrittenRule, schema: object): boolean {
  try {
    untyped(schema).with(constraint as never);
    return true;
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

/** An implementation often repeats its interface's directive, and some tools copy directives into extensions. */
export const distinct = (rules: readonly WrittenRule[]): WrittenRule[] =>
  rules.filter((rule, index) => rules.findIndex(({ identity }) => identity === rule.identity) === index);
