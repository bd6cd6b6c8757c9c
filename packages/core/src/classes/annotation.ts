import type { Arguments, ConstraintFactory, Literal } from "../constraint/define-types.js";
import { invalidDefinition } from "../errors.js";
import type { AnyConstraint, Constraint } from "../model/constraint.js";
import { type RulesDecorator, rules } from "./rules.js";

/** Whether these are a decorator's arguments, in either dialect. Without its brackets, an annotation would check nothing. */
function isDecoratorCall([first, second]: readonly unknown[]): boolean {
  const isPrototype = typeof first === "object" && first !== null && first.constructor?.prototype === first;
  return isPrototype || (typeof second === "object" && second !== null && "addInitializer" in second);
}

/**
 * Makes a decorator of a constraint. It is `@rules` with that one constraint, for a field that has a `@field`, or a class.
 *
 * @throws DefinitionError if the constraint has been called, as in `annotation(email())`
 * @example
 * ```ts
 * const Size = annotation(size);
 * class Post {@Size({ max: 80 })@field(string()) title!: string}
 * ```
 */
export function annotation<Attributes, Value, Services, Reads extends string>(
  factory: ConstraintFactory<Attributes, Value, Services, Reads>,
): <Field extends string = never>(
  ...args: Arguments<Attributes, Field>
) => RulesDecorator<Constraint<Value, Services, NoInfer<Literal<Field> | Reads>>>;
export function annotation<Args extends unknown[], Rule extends AnyConstraint>(
  factory: (...args: Args) => Rule,
): (...args: Args) => RulesDecorator<Rule>;
export function annotation(factory: (...args: never[]) => AnyConstraint): unknown {
  if (typeof factory !== "function") {
    invalidDefinition("annotation takes a constraint that has not been called, as in annotation(size)");
  }
  return (...args: never[]) => {
    if (isDecoratorCall(args)) invalidDefinition("Call the annotation, as in @Email()");
    return rules(factory(...args));
  };
}
