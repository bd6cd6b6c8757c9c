import { Scope, type Type } from "@nestjs/common";
import type { ModuleRef } from "@nestjs/core";
import { type AnySchema, createValidator, type Validator } from "@proviso/core";
import { classesIn } from "@proviso/core/adapter";
import { type Handler, titleOf } from "./handler/read-handler.js";
import type { Finding } from "./handler/start-up-report.js";

// The classes that `fromClass` names are providers, unless the validator has a `resolve` of its own.

const validatorClassesOf = ({ parameters }: Handler) =>
  parameters.flatMap(({ schema }) => (schema ? classesIn(schema).validators : []));

/** The validator, with Nest's container as its `resolve` in the two calls that a check makes, if the handler needs that. */
export function validatorFor(handler: Handler, given: Validator | undefined, module: ModuleRef): Validator | undefined {
  if (given?.["~resolve"] || validatorClassesOf(handler).length === 0) return given;
  const validator = given ?? createValidator();
  const container = { "~resolve": (Class: Type) => module.get(Class, { strict: false }) };
  const resolving = (call: "validate" | "validateAsync") => (schema: AnySchema, value: unknown, options?: object) =>
    validator[call](schema, value, { ...options, ...container } as never);
  // The types of the two calls depend on each schema's services, which no adapter knows.
  return {
    ...validator,
    ...container,
    validate: resolving("validate"),
    validateAsync: resolving("validateAsync"),
  } as Validator;
}

function scopeOf(Class: Type, module: ModuleRef): Scope | undefined {
  try {
    return module.introspect(Class).scope;
  } catch {
    return undefined;
  }
}

/** Ask once the providers have been made: only then is it known that one depends on a request. */
export function unusableValidatorClasses(handler: Handler, module: ModuleRef): Finding[] {
  return validatorClassesOf(handler).flatMap((Class) => {
    const scope = scopeOf(Class, module);
    const uses = `${titleOf(handler)} uses the validator class ${Class.name}`;
    if (scope === Scope.DEFAULT) return [];
    if (scope === undefined)
      return { problem: `${uses}, which no module provides.`, mend: "Add it to a module's providers." };
    return {
      problem: `${uses}, which is ${scope === Scope.REQUEST ? "request-scoped, or injects a provider that is" : "transient"}.`,
      mend: "One instance serves all requests: make it a singleton, and give what belongs to one request with the option `services`.",
    };
  });
}
