import { createValidator } from "@proviso/core";
import type { GraphQLSchema } from "graphql";
import { reportingViolations } from "./execute/errors.js";
import type { ConstraintDirectiveOptions, Options } from "./options.js";
import { typeDefsOf } from "./sdl/type-defs.js";
import { vocabularyOf } from "./sdl/vocabulary.js";
import { transformSchema } from "./transform.js";
import { DirectiveReader } from "./translate/directive-reader.js";

/** What `constraintDirective` returns. The functions need no `this`. */
export interface ConstraintDirective {
  /** SDL that declares `@constraint`, `@validated` and the types of their arguments. */
  readonly typeDefs: string;
  /** Returns a copy of the schema that enforces its constraints, or throws a `DefinitionError`. */
  readonly transform: (schema: GraphQLSchema) => GraphQLSchema;
  /** Wraps a resolver, so that a `ValidationError` from it reaches the client as refused arguments do. */
  readonly withViolations: <Parameters extends unknown[], Result>(
    resolver: (...parameters: Parameters) => Result,
  ) => (...parameters: Parameters) => Result;
}

/**
 * Makes the `@constraint` directive and the schema transform that enforces it.
 *
 * @example
 * const { typeDefs, transform } = constraintDirective();
 * const schema = transform(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }));
 */
export function constraintDirective<Context = unknown, Shared = object, Provided = Context>(
  options?: ConstraintDirectiveOptions<Context, Shared, Provided>,
): ConstraintDirective;
export function constraintDirective(options: Options = {}): ConstraintDirective {
  const settings = { ...options, validator: options.validator ?? createValidator() };
  const vocabulary = vocabularyOf(settings);
  const typeDefs = typeDefsOf(vocabulary);
  const reader = new DirectiveReader(vocabulary, typeDefs, settings);
  return {
    typeDefs,
    transform: (schema) => transformSchema(schema, reader, settings),
    withViolations: (resolver) => reportingViolations(resolver, settings),
  };
}
