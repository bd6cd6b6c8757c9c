import type { Type } from "@nestjs/common";
import type { AnySchema } from "@proviso/core";
import { classesIn, schemaOfClass } from "@proviso/core/adapter";
import { inputDecoratorsOf } from "./class-transformer.js";
import { fieldsOf, isClass } from "./classes.js";
import { graphqlFieldNames, graphqlTypeOf } from "./graphql-types.js";
import type { Handler } from "./read-handler.js";
import type { Finding } from "./start-up-report.js";

// Decorators that were left on a class when it was moved, and no longer do anything for its input. Each is a warning.

function fromClassTransformer(Class: Type): Finding[] {
  const fields = fieldsOf(schemaOfClass(Class));
  return inputDecoratorsOf(Class)
    .filter(({ field }) => fields.includes(field))
    .map(({ field, decorator }) => ({
      problem: `${Class.name}.${field} has ${decorator}, which has no effect on input that Proviso checks.`,
      mend: "Move its work into the schema, as trim() or .transform(…). If it is meant for responses, give it { toPlainOnly: true }.",
      isWarning: true,
    }));
}

function fromGraphql(type: unknown, schema: AnySchema | undefined): Finding[] {
  const fields = fieldsOf(schema);
  if (!isClass(type) || fields.length === 0 || schema?.["~def"].unknownKeys === "keep") return [];
  return graphqlFieldNames(type)
    .filter((name) => !fields.includes(name))
    .map((name) => ({
      problem: `${type.name}.${name} is a @Field that the schema lacks, so no resolver gets it.`,
      mend: "Give it a @field of the same name.",
      isWarning: true,
    }));
}

export function leftoversOf(handler: Handler): Finding[] {
  return handler.parameters.flatMap(({ schema, slot }) => {
    const classes = schema ? classesIn(schema).data : [];
    const found = classes.flatMap(fromClassTransformer);
    if (!handler.kinds.includes("resolver")) return found;
    const nested = classes.flatMap((Class) => fromGraphql(Class, schemaOfClass(Class)));
    return [...found, ...fromGraphql(graphqlTypeOf(handler, slot.index), schema), ...nested];
  });
}
