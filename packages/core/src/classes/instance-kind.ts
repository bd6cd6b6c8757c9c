import { invalidDefinition, ValidatorError } from "../errors.js";
import { type Code, js, Variable } from "../model/code.js";
import { type Parent, pathOf } from "../model/container.js";
import type { Emitter } from "../model/emitter.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { formatPath, type Key } from "../result/path.js";
import { objectKind } from "../schema/object-kind.js";
import { type Fields, read } from "../value/property.js";
import type { AnyClass } from "./declarations.js";
import { memberOf } from "./instance-facts.js";

type Walks = Required<Pick<SchemaKind, "walkInside" | "emitInside">>;

const plain = objectKind as Walks;

function threw({ name }: AnyClass, cause: unknown, parent: Parent, key: Key): never {
  const path = pathOf(parent, key);
  const place = path.length > 0 ? ` at ${formatPath(path)}` : "";
  throw new ValidatorError(`The constructor or a setter of ${name || "a class"}${place} threw an error`, { cause });
}

/** For each field, whether it has a setter. */
function settersOf(Class: AnyClass, { node, children }: Plan): boolean[] {
  return node.keys.map((key, index) => {
    const member = memberOf(Class.prototype, key);
    if (member?.get && !member.set)
      invalidDefinition(`${Class.name}.${key} is a field with only a getter: add a setter`);
    if (member?.set && children[index]?.awaitsOutput) {
      invalidDefinition(`The setter of ${Class.name}.${key} cannot wait for an async fromStandard: use a plain field`);
    }
    return !!member?.set;
  });
}

const define = (instance: object, key: string, value: unknown) =>
  Object.defineProperty(instance, key, { value, writable: true, enumerable: true, configurable: true });

/**
 * Returns what removes the keys of fields that have neither `@field` nor a value, which some compilers define as
 * undefined. They are the same in every instance, so only the first is searched.
 */
function blankRemover(): (instance: Fields) => void {
  let blanks: string[] | undefined;
  return (instance) => {
    blanks ??= Object.keys(instance).filter((key) => instance[key] === undefined);
    if (blanks.length > 0) removeBlanks(instance, blanks);
  };
}

function removeBlanks(instance: Fields, keys: readonly string[]): void {
  for (const key of keys) if (instance[key] === undefined) delete instance[key];
}

/** Returns what makes an instance from the object kind's output. Setters are spared an object that has an error. */
function instantiator(Class: AnyClass, plan: Plan) {
  const { keys, unknownKeys } = plan.node;
  const hasSetter = settersOf(Class, plan);
  const removeBlankFields = blankRemover();

  function fill(instance: Fields, fields: Fields, hasError: boolean): Fields {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const value = read(fields, key);
      if (value === undefined) delete instance[key];
      else if (hasSetter[index] ? hasError : key === "__proto__") define(instance, key, value);
      else instance[key] = value;
    }
    if (unknownKeys === "keep") {
      // What was sent unchecked must not replace a method, a field without `@field`, or the prototype.
      for (const key of Object.keys(fields)) if (!(key in instance)) instance[key] = fields[key];
    }
    removeBlankFields(instance);
    return instance;
  }

  return (fields: unknown, hasError: boolean, parent: Parent, key: Key): Fields => {
    try {
      return fill(new Class() as Fields, fields as Fields, hasError);
    } catch (error) {
      return threw(Class, error, parent, key);
    }
  };
}

function walkInstance(Class: AnyClass, plan: Plan): Walker {
  const walkFields = plain.walkInside(plan);
  const instantiate = instantiator(Class, plan);
  return (input, run, parent, key) => {
    const errorsBefore = run.errors;
    const fields = walkFields(input, run, parent, key);
    return instantiate(fields, run.errors !== errorsBefore, parent, key);
  };
}

function emitInstance(Class: AnyClass, plan: Plan, emitter: Emitter<Plan>): Code {
  const { value } = emitter;
  const { keys, unknownKeys } = plan.node;
  if (unknownKeys === "keep" || keys.includes("__proto__") || settersOf(Class, plan).includes(true)) {
    const errorsBefore = new Variable("errorsBefore");
    return js`
    const ${errorsBefore} = run.errors;${plain.emitInside(plan, emitter)}
    ${value} = ${instantiator(Class, plan)}(${value}, run.errors !== ${errorsBefore}, parent, key);`;
  }
  // Each field is assigned from its own variable. Then nothing reads the plain output, and V8 does not allocate it.
  const assignments: Code[] = [];
  const walk = plain.emitInside(plan, {
    ...emitter,
    child(child, variable, key) {
      assignments.push(js`
      if (${variable} === undefined) delete instance[${key}];
      else instance[${key}] = ${variable};`);
      return emitter.child(child, variable, key);
    },
  });
  return js`${walk}
    try {
      const instance = new ${Class}();${assignments}
      ${blankRemover()}(instance);
      ${value} = instance;
    } catch (error) {
      ${threw}(${Class}, error, parent, key);
    }`;
}

/** The object kind's two walks, with the output moved into a `new Class()` before the object's constraints see it. */
export const instanceWalks = (Class: AnyClass): Partial<Node> => ({
  Class,
  walkInside: (plan) => walkInstance(Class, plan),
  emitInside: (plan, emitter) => emitInstance(Class, plan, emitter),
});
