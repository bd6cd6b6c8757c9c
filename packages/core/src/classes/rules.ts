import { type AnyConstraint, type Constraint, usesAndNormalizersOf, usesOf } from "../model/constraint.js";
import type { FieldsOf, Present } from "../schema/types.js";
import { declarationsAt, fieldNameOf, targetOf } from "./target.js";
import type { FieldContext, TypeAt } from "./types.js";

type RuleFor<Value> = Constraint<Present<Value>, never, unknown extends Value ? string : FieldsOf<Value>>;

type Fits<Rule, Value> = unknown extends Value
  ? unknown
  : [Rule] extends [RuleFor<Value>]
    ? unknown
    : { readonly "A constraint does not fit this type, or names a field that it lacks": Value };

/** `Subject` is there to be inferred from the class that is decorated, so its signature has to come last. */
interface RulesDecorator<Rule, Subject = unknown> {
  <This, Declared>(value: unknown, context: FieldContext<This, Declared> & Fits<Rule, Declared>): void;
  /** Under `experimentalDecorators`. */
  <This, Key extends string>(
    prototype: This,
    key: Key & Fits<Rule, TypeAt<This, Key>>,
    descriptor?: PropertyDescriptor,
  ): void;
  <This>(Class: (abstract new (...args: never) => This) & Fits<Rule, This>, context?: ClassDecoratorContext): void;
  (Class: (abstract new (...args: never) => Subject) & { readonly "~never": never }, context?: never): void;
}

/**
 * Adds constraints to a class, where they see the instance, or to a field that has a `@field` here or in a parent.
 *
 * @example @rules(fieldsMatch({ field: "password", match: "confirm" })) class Signup { … }
 * @example class StaffSignup extends Signup { @rules(endsWith("@example.com")) override email = ""; }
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
