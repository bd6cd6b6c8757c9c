import { createValidator } from "@proviso/core";
import type { GraphQLSchema } from "graphql";
import { isTransformed } from "./execute/check-registry.js";
import { reportingViolations } from "./execute/refusal.js";
import type { ConstraintDirectiveOptions, Options } from "./options.js";
import { DirectiveReader } from "./read/directive-reader.js";
import { typeDefsOf } from "./sdl/type-defs.js";
import { vocabularyOf } from "./sdl/vocabulary.js";
import { transformSchema } from "./transform.js";

/** What `constraintDirective` returns, which is also an Envelop plugin. The functions need no `this`. */
export interface ConstraintDirective {
  /** SDL that declares `@constraint`, `@validated` and the types of their arguments. */
  readonly typeDefs: string;
  /** Returns a copy of the schema that enforces its constraints, or throws a `DefinitionError` with all mistakes. */
  readonly transform: (schema: GraphQLSchema) => GraphQLSchema;
  /** Wraps a resolver, so that a `ValidationError` from it reaches the client as refused arguments do. */
  readonly withViolations: <Parameters extends unknown[], Result>(
    resolver: (...parameters: Parameters) => Result,
  ) => (...parameters: Parameters) => Result;
  /** Envelop's hook: with `plugins: [constraintDirective()]`, Yoga and Envelop call `transform` for you. */
  readonly onSchemaChange: (event: {
    readonly schema: GraphQLSchema;
    readonly replaceSchema: (schema: GraphQLSchema) => void;
  }) => void;
}

/**
 * Makes the `@constraint` directive and the schema transform that enforces it. Serve only what `transform` returns, or
 * list the result among Yoga's `plugins`.
 *
 * @throws DefinitionError from `transform`, with all the mistakes in the SDL
 * @example
 * import { makeExecutableSchema } from "@graphql-tools/schema";
 * const { typeDefs, transform } = constraintDirective();
 * const sdl = `type Query { books(first: Int @constraint(min: 1, max: 50)): [String] }`;
 * const schema = transform(makeExecutableSchema({ typeDefs: [typeDefs, sdl] }));
 */
export function constraintDirective<Context = unknown, Shared = object, Provided = Context>(
  options?: ConstraintDirectiveOptions<Context, Shared, Provided>,
): ConstraintDirective;
export function constraintDirective(options: Options = {}): ConstraintDirective {
  const settings = { ...options, validator: options.validator ?? createValidator() };
  const vocabulary = vocabularyOf(settings);
  const typeDefs = typeDefsOf(vocabulary);
  const reader = new DirectiveReader(vocabulary, typeDefs, settings);
  const transform = (schema: GraphQLSchema) => transformSchema(schema, reader, settings);
  // A server may announce its schema again for each request.
  const served = new WeakMap<GraphQLSchema, GraphQLSchema>();
  return {
    typeDefs,
    transform,
    onSchemaChange({ schema, replaceSchema }) {
      // Envelop also announces what other plugins make of the transformed schema, which must not be checked twice.
      const checked = served.get(schema) ?? (isTransformed(schema, settings) ? schema : transform(schema));
      served.set(schema, checked);
      replaceSchema(checked);
    },
    withViolations: (resolver) => reportingViolations(resolver, settings),
  };
}
