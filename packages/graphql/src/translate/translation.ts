import type { AnySchema } from "@proviso/core";
import type { GraphQLSchema } from "graphql";
import type { InputDeclarations } from "./declarations.js";
import { HeldSchemas } from "./held-schemas.js";
import { InputSchemas, type RuleFilter } from "./input-schemas.js";
import { judgesText, TextViews } from "./scalar-text.js";

/** The directives that a filter picks, as schemas. */
interface Directives {
  readonly all: InputSchemas;
  /** Those that are about the text of custom scalars. */
  readonly onText: InputSchemas;
  /** The others. */
  readonly onParsed: InputSchemas;
}

/** What a schema's input types ask for. */
export interface Translation {
  readonly inputs: InputDeclarations;
  readonly directives: Directives;
  readonly views: TextViews;
  readonly held: HeldSchemas;
}

export const directivesOf = (inputs: InputDeclarations, keeps: RuleFilter = () => true): Directives => ({
  all: new InputSchemas(inputs, keeps),
  onText: new InputSchemas(inputs, (rule, type) => keeps(rule, type) && judgesText(rule, type)),
  onParsed: new InputSchemas(inputs, (rule, type) => keeps(rule, type) && !judgesText(rule, type)),
});

export function translate(
  schema: GraphQLSchema,
  inputs: InputDeclarations,
  schemas: Readonly<Record<string, AnySchema>> | undefined,
): Translation {
  const directives = directivesOf(inputs);
  directives.all.assertValid();
  return { inputs, directives, views: new TextViews(inputs), held: new HeldSchemas(schema, inputs, schemas) };
}
