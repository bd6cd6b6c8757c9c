import { type AnyConstraint, type Constraint, usesAndNormalizersOf, usesOf } from "../model/constraint.js";
import type { FieldsOf, Present } from "../schema/types.js";
import { declarationsAt, fieldNameOf, targetOf } from "./target.js";
import type { Accepted, FieldContext, RecordRule, TypeAt } from "./types.js";

type RuleFor<Value> = Constraint<Present<Value>, never, FieldsOf<Value>> | RecordRule<Present<Value>>;

type Fits<Rule, Value> = unknown extends Value
  ? Accepted
  : [Rule] extends [RuleFor<Value>]
    ? Accepted
    : { readonly "A constraint does not fit this type, or names a field that it lacks": Value };

/** `Subject` is there to be inferred from the class that is decorated, so its signature has to come last. */
export interface RulesDecorator<Rule, Subject = unknown> {
  <This, Declared>(value: unknown, context: FieldContext<This, Declared>): Fits<Rule, Declared>;
  /** Under `experimentalDecorators`. */
  <This, Key extends string>(prototype: This, key: Key, descriptor?: PropertyDescriptor): Fits<Rule, TypeAt<This, Key>>;
  <This>(Class: abstract new (...args: never) => This, context?: ClassDecoratorContext): Fits<Rule, This>;
  (Class: (abstract new (...args: never) => Subject) & { readonly "~never": never }, context?: never): void;
}

/**
 * Adds constraints to a class, where they see the instance, or to a field that has a `@field` here or in a parent. On a
 * class, write `@rules(fieldsMatch({ field: "password", match: "confirm" }))`.
 *
 * @example
 * ```ts
 * class Signup {@field(string(email())) email!: string}
 * class StaffSignup extends Signup {@rules(endsWith("@example.com")) override email = ""}
 * ```
 */
export function rules<Subject>(
  ...constraints: NoInfer<Constraint<Subject, never, FieldsOf<Subject>>>[]
): RulesDecorator<Constraint<Subject>, Subject>;
export function rules<Rules extends AnyConstraint[]>(...constraints: Rules): RulesDecorator<Rules[number]>;
export function rules(...constraints: AnyConstraint[]): unknown {
  usesAndNormalizersOf(constraints);
  // Decorators are applied from the bottom up, so each puts its constraints first to keep them in the written order.
  return (...args: unknown[]) => {
    const target = targetOf("@rules", args);
    if (target.kind === "class") {
      usesOf(constraints);
      const declarations = declarationsAt("@rules", target);
      declarations.classRules = [...constraints, ...declarations.classRules];
    } else {
      const name = fieldNameOf("@rules", target);
      const { fieldRules } = declarationsAt(`@rules on ${name}`, target);
      fieldRules.set(name, [...constraints, ...(fieldRules.get(name) ?? [])]);
    }
  };
}
