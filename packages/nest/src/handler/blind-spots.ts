import { ValidationPipe } from "@nestjs/common";
import type { AnySchema } from "@proviso/core";
import { classesIn, schemaOfClass } from "@proviso/core/adapter";
import { typesNamedIn } from "./class-transformer.js";
import { classValidatorFields } from "./class-validator.js";
import { fieldsOf, isClass } from "./classes.js";
import { graphqlFieldTypes, graphqlTypeOf } from "./graphql-types.js";
import { dropsFields } from "./mapped-types.js";
import { type Handler, type Parameter, placeOf } from "./read-handler.js";
import type { Finding } from "./start-up-report.js";

// The declarations under which rules would be skipped without a word.

interface BlindSpot {
  readonly problem: string;
  readonly mend: string;
  /** A rule is known to be skipped. Otherwise one may be. */
  readonly isCertain?: true;
  /** It may be meant so. */
  readonly isWarning?: boolean;
}

const OPT_OUT = "If it needs no check, mark it @Unchecked().";

/** What the compiler records in place of an interface, a union, an array, or a class from `import type`. */
const ERASED: readonly unknown[] = [undefined, Object, Array, Function];

const nameOf = (type: unknown): string => (isClass(type) ? type.name : "");

/** These types, and the types that they hold at any depth. */
function reachedFrom(types: readonly unknown[], heldBy: (type: unknown) => unknown[]): unknown[] {
  const seen = new Set(types);
  for (const type of seen) for (const held of heldBy(type)) seen.add(held);
  return [...seen];
}

/** The types of the fields that have rules of either library's. */
function fieldTypes(type: unknown): unknown[] {
  if (!isClass(type)) return [];
  const schema = schemaOfClass(type);
  const fields = schema ? fieldsOf(schema) : classValidatorFields(type);
  const declared = fields.map((field) => Reflect.getMetadata("design:type", type.prototype, field));
  return schema || fields.length === 0 ? declared : [...declared, ...typesNamedIn(type)];
}

/** What `ParseArrayPipe` and `ValidationPipe` keep of their options. */
interface PipeWithClass {
  readonly options?: { readonly items?: unknown };
  readonly expectedType?: unknown;
}

/** The classes that a pipe was given, which it checks with class-validator. */
function classesOf(pipe: unknown): unknown[] {
  const { options, expectedType }: PipeWithClass = pipe ?? {};
  return [options?.items, expectedType];
}

/** Whether a pipe may check a value whose class it is not told. */
const mayCheck = (pipe: unknown) => pipe !== ValidationPipe && !(pipe instanceof ValidationPipe && !classesOf(pipe)[1]);

function erasure({ type, slot }: Parameter): BlindSpot | undefined {
  if (slot.schema || slot.pipes?.some(mayCheck) || !ERASED.includes(type)) return undefined;
  const why =
    type === undefined
      ? "Turn on emitDecoratorMetadata, break the import circle if there is one"
      : "An array, a union, an interface, a type parameter, Partial<…> and `import type` erase it. Name a class that is imported as a value";
  return {
    problem: "has no class at run time, so it would pass unchecked.",
    mend: `${why}, or give it a schema, such as validatePipe(array(schemaOf(Item))). ${OPT_OUT} To leave all such parameters unchecked for now, set allowErasedTypes in ProvisoModule's options.`,
  };
}

function mapping({ type }: Parameter, reached: readonly unknown[]): BlindSpot | undefined {
  const mapped = reached.find(dropsFields);
  if (!mapped) return undefined;
  return {
    problem: `${mapped === type ? "is" : "holds"} a ${nameOf(mapped)}, which extends a mapped type such as PartialType(…).`,
    mend: `That copies no @field: extend classOf(schemaOf(…).partial()) instead, or the same with .pick, .omit or .extend. ${OPT_OUT}`,
    isCertain: true,
  };
}

function holding(reached: readonly unknown[]): BlindSpot | undefined {
  const held = reached.find(schemaOfClass);
  if (!held) return undefined;
  const outer = reached.find((one) => [...fieldTypes(one), ...graphqlFieldTypes(one)].includes(held) && one !== held);
  const mend = outer
    ? `Give ${nameOf(outer)}, which has it as a field, @fields too.`
    : `Give the parameter a schema, such as validatePipe(array(schemaOf(${nameOf(held)}))).`;
  return {
    problem: `holds a class with @fields, ${nameOf(held)}, that nothing would check.`,
    mend: `${mend} ${OPT_OUT}`,
    isCertain: true,
  };
}

function inChecked(parameter: Parameter, schema: AnySchema): BlindSpot | undefined {
  const { type, slot, byClass } = parameter;
  const is = `is a ${nameOf(type)}`;
  if (byClass && slot.schema) {
    return { problem: `${is}, and has another library's schema too.`, mend: "Keep one of the two.", isCertain: true };
  }
  const { data } = classesIn(schema);
  const reached = byClass ? reachedFrom(data, fieldTypes) : data;
  const mapped = mapping(parameter, reached.filter(schemaOfClass));
  const unmoved = reached.find((one) => classValidatorFields(one).length > 0);
  if (mapped || !unmoved) return mapped;
  const [field] = classValidatorFields(unmoved);
  return {
    problem: `${byClass ? `${is}, which has @fields` : "has a schema"}, so class-validator's rules for ${nameOf(unmoved)}.${field} would not run.`,
    mend: "Move the whole class, with its parents and the classes in it.",
    isCertain: true,
    isWarning: !byClass,
  };
}

function outsideParts({ kinds }: Handler, { type, slot }: Parameter): BlindSpot | undefined {
  if (!schemaOfClass(type)) return undefined;
  const is = `is a ${nameOf(type)}`;
  if (kinds.length === 0) {
    const mend = "Check it with @checked or assertValid, and mark it @Unchecked().";
    return { problem: `${is}, in a kind of handler that Proviso does not know.`, mend };
  }
  // It may be the client's data, or the server's own, which a check would strip of its undeclared fields.
  if (slot.factory) {
    const mend = `If a client sends it, add validatePipe(schemaOf(${nameOf(type)})). ${OPT_OUT}`;
    return { problem: `${is} from a custom decorator.`, mend };
  }
  if (!kinds.includes("route")) return undefined;
  const mend = "Check it with assertValid, and mark it @Unchecked().";
  return { problem: `${is}, from outside the params, query, headers and body.`, mend };
}

function blindSpotOf(handler: Handler, parameter: Parameter, allowErasedTypes: boolean): BlindSpot | undefined {
  const { part, field, type, slot, schema, unchecked } = parameter;
  if (schema) return inChecked(parameter, schema);
  if (unchecked === "here") return undefined;
  if (!part) return outsideParts(handler, parameter);

  const graphqlType = handler.kinds.includes("resolver") ? graphqlTypeOf(handler, slot.index) : undefined;
  const reached = [
    ...reachedFrom([type, ...(slot.pipes ?? []).flatMap(classesOf)], fieldTypes),
    ...reachedFrom([graphqlType], graphqlFieldTypes),
  ];
  const certain = mapping(parameter, reached) ?? holding(reached);
  if (certain || allowErasedTypes || graphqlType) return certain;
  // Headers, path parameters and one field of a query are text, and seldom meant to be a class. But only a class from
  // `import type` is recorded as a function.
  return part === "body" || (part === "query" && !field) || type === Function ? erasure(parameter) : undefined;
}

/** A resolver's types are known once its schema is built. */
export function blindSpotsOf(handler: Handler, allowErasedTypes = false): Finding[] {
  return handler.parameters.flatMap((parameter) => {
    const spot = blindSpotOf(handler, parameter, allowErasedTypes);
    if (!spot) return [];
    const problem = `${placeOf(handler, parameter.slot)} ${spot.problem}`;
    return {
      problem,
      mend: spot.mend,
      isWarning: spot.isWarning ?? (parameter.unchecked === "in a parent" && !spot.isCertain),
    };
  });
}
