import { ValidationPipe } from "@nestjs/common";
import { schemaOfClass } from "@proviso/core/adapter";
import { classValidatorFields } from "./class-validator.js";
import { graphqlFieldTypes, graphqlTypeOf, lineageOf } from "./graphql-types.js";
import { type Handler, type Parameter, refuseParameter } from "./read-handler.js";

// The declarations under which rules would be skipped without a word. Each stops the application at start-up.

const OPT_OUT = "If it needs no check, mark it @Unchecked().";

/** What the compiler records in place of an interface, a union, an array, or a class from `import type`. */
const ERASED: readonly unknown[] = [undefined, Object, Array, Function];

/** The names of the classes that Nest's `PartialType` and its like return. */
const MAPPED = /^(?:(?:Deep)?Partial|Pick|Omit|Intersection)(?:[A-Z]|$)/;

const nameOf = (type: unknown): string => Object(type).name;

/** These types, and the types that they hold at any depth. */
function reachedFrom(types: readonly unknown[], heldBy: (type: unknown) => unknown[]): unknown[] {
  const seen = new Set(types);
  for (const type of seen) for (const held of heldBy(type)) seen.add(held);
  return [...seen];
}

/** The types of the fields that have rules of either library's. */
function fieldTypes(type: unknown): unknown[] {
  const schema = schemaOfClass(type);
  const fields = schema ? Object.keys(Object(schema).shape) : classValidatorFields(type);
  return fields.map((field) => Reflect.getMetadata("design:type", Object(type).prototype, field));
}

/** The classes that `ParseArrayPipe` and `ValidationPipe` were given, which they check with class-validator. */
const classesOf = (pipe: unknown): unknown[] => [Object(pipe).options?.items, Object(pipe).expectedType];

/** Whether a pipe may check a value whose class it is not told. */
const mayCheck = (pipe: unknown) => pipe !== ValidationPipe && !(pipe instanceof ValidationPipe && !classesOf(pipe)[1]);

function erasure({ type, slot }: Parameter): string | undefined {
  if (slot.schema || slot.pipes?.some(mayCheck) || !ERASED.includes(type)) return undefined;
  const why =
    type === undefined
      ? "Turn on emitDecoratorMetadata, break the import circle if there is one"
      : "An array, a union, an interface, a type parameter, Partial<…> and `import type` erase it. Name a class that is imported as a value";
  return `has no class at run time, so it would pass unchecked. ${why}, or give it a schema, such as validatePipe(array(schemaOf(Item))). ${OPT_OUT}`;
}

function mapping({ type }: Parameter): string | undefined {
  const [, ...parents] = lineageOf(type);
  const isEmpty = (parent: unknown) => !schemaOfClass(parent) && classValidatorFields(parent).length === 0;
  if (!parents.some((parent) => MAPPED.test(parent.name) && isEmpty(parent))) return undefined;
  return `is a ${nameOf(type)}, which extends a mapped type such as PartialType(…). That copies no @field: extend classOf(schemaOf(…).partial()) instead. ${OPT_OUT}`;
}

const holding = (held: unknown) =>
  held
    ? `holds a class with @fields, ${nameOf(held)}, that nothing would check. Give the class around it @fields too, or give the parameter a schema, such as validatePipe(array(schemaOf(${nameOf(held)}))). ${OPT_OUT}`
    : undefined;

function inCheckedClass(parameter: Parameter): string | undefined {
  const { type, slot } = parameter;
  if (slot.schema) return `is a ${nameOf(type)}, and has another library's schema too. Keep one of the two.`;
  const unmoved = reachedFrom([type], fieldTypes).find((one) => classValidatorFields(one).length > 0);
  if (!unmoved) return mapping(parameter);
  const [field] = classValidatorFields(unmoved);
  return `is a ${nameOf(type)}, which has @fields, so class-validator's rules for ${nameOf(unmoved)}.${field} would not run. Move the whole class, with its parents and the classes in it.`;
}

function outsideParts({ kinds }: Handler, { type, slot }: Parameter): string | undefined {
  if (!schemaOfClass(type)) return undefined;
  if (kinds.length === 0) {
    return `is a ${nameOf(type)}, in a kind of handler that Proviso does not know. Check it with @checked or assertValid, and mark it @Unchecked().`;
  }
  // It may be the client's data, or the server's own, which a check would strip of its undeclared fields.
  if (slot.factory) {
    return `is a ${nameOf(type)} from a custom decorator. If a client sends it, add validatePipe(schemaOf(${nameOf(type)})). ${OPT_OUT}`;
  }
  if (!kinds.includes("route")) return undefined;
  return `is a ${nameOf(type)}, from outside the params, query, headers and body. Check it with assertValid, and mark it @Unchecked().`;
}

function blindSpotOf(handler: Handler, parameter: Parameter, allowErasedTypes: boolean): string | undefined {
  const { part, field, type, slot, schema, byClass, exempt } = parameter;
  if (schema) return byClass ? inCheckedClass(parameter) : undefined;
  if (exempt) return undefined;
  if (!part) return outsideParts(handler, parameter);

  const graphqlType = handler.kinds.includes("resolver") ? graphqlTypeOf(handler, slot.index) : undefined;
  const held = [
    ...reachedFrom([type, ...(slot.pipes ?? []).flatMap(classesOf)], fieldTypes),
    ...reachedFrom([graphqlType], graphqlFieldTypes),
  ].find(schemaOfClass);
  if (held || allowErasedTypes) return holding(held);
  // Headers, path parameters and one field of a query are text, and seldom meant to be a class. But only a class from
  // `import type` is recorded as a function.
  const mayBeClass = part === "body" || (part === "query" && !field) || type === Function;
  return mapping(parameter) ?? (mayBeClass && !graphqlType ? erasure(parameter) : undefined);
}

/** Throws a `DefinitionError` that names the handler and the mend. A resolver's types are known once its schema is built. */
export function refuseBlindSpots(handler: Handler, allowErasedTypes = false): void {
  for (const parameter of handler.parameters) {
    const problem = blindSpotOf(handler, parameter, allowErasedTypes);
    if (problem) refuseParameter(handler, parameter.slot, problem);
  }
}
