import type { Context } from "../engine/context.js";
import { DefinitionError } from "../errors.js";
import type { ClassInitializer, ValidatorClass } from "../model/constraint.js";
import type { Resolve } from "../model/options.js";
import { fact } from "../value/fact.js";

interface Instance {
  isValid(value: unknown, context: unknown, attributes: unknown): unknown;
}

/** Of a class: by the function that resolved it, or by the class itself where there was none. */
const instances = fact<WeakMap<object, Instance>>("validatorInstances");

/** A subclass without a constructor has its parent's parameters, though its `length` is 0. */
function takesArguments(Class: { readonly length: number }): boolean {
  const Parent = Object.getPrototypeOf(Class);
  const inheritsConstructor = Parent.prototype && !/\bconstructor\s*\(/.test(Function.prototype.toString.call(Class));
  return Class.length > 0 || (!!inheritsConstructor && takesArguments(Parent));
}

/** It is found while a value is checked, but is no error of the validator's. */
function refuse(message: string): never {
  throw Object.assign(new DefinitionError(message), { "~isSetUp": true });
}

/** Throws unless the class can be made without a container. */
export function requireNoArguments(Class: ValidatorClass): void {
  if (!takesArguments(Class)) return;
  refuse(`${Class.name}'s constructor takes arguments: use createValidator({ resolve: (Class) => instance })`);
}

function instanceOf(Class: ValidatorClass, resolve: Resolve | undefined): Instance {
  const known = instances.get(Class)?.get(resolve ?? Class);
  if (known) return known;
  if (!resolve) requireNoArguments(Class);
  const instance = (resolve ? resolve(Class) : new Class()) as Instance | undefined;
  if (instance instanceof Promise) {
    instance.catch(() => {});
    refuse(`resolve returned a promise for ${Class.name}: make the instance beforehand`);
  }
  if (typeof instance?.isValid !== "function") {
    refuse(`${resolve ? "What resolve returned for " : ""}${Class.name} has no method isValid`);
  }
  instances.set(Class, (instances.get(Class) ?? new WeakMap()).set(resolve ?? Class, instance));
  return instance;
}

/**
 * A validator for `defineConstraint`, from a class with an `isValid(value, context, attributes)`. One instance serves all
 * uses. It comes from `createValidator({ resolve })`, or else from `new Class()`.
 *
 * @throws DefinitionError at the first check, if the constructor takes arguments and there is no `resolve`
 * @example
 * class EvenValidator {
 *   isValid(value: number) { return value % 2 === 0; }
 * }
 * const even = defineConstraint({ name: "even", validatedBy: { number: fromClass(EvenValidator) } });
 * validate(integer(even()), 3).valid; // => false
 */
export function fromClass<Value, Given, Attributes, Answer>(
  Class: new (...args: never) => { isValid(value: Value, context: Given, attributes: Attributes): Answer },
): (attributes: Attributes) => (value: Value, context: Given) => Answer;
export function fromClass(given: unknown): unknown {
  if (typeof given !== "function" || !given.prototype) {
    throw new DefinitionError(
      "fromClass takes a class. Declare it before the constraint, and outside any import circle",
    );
  }
  const Class = given as ValidatorClass;
  const initialize = (attributes: unknown) => (value: unknown, context: Context) => {
    const { options, settings } = context.run;
    return instanceOf(Class, options["~resolve"] ?? settings.resolve).isValid(value, context, attributes);
  };
  return Object.assign(initialize, { "~class": Class } satisfies ClassInitializer);
}
