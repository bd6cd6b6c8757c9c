import type { AnySchema } from "@proviso/core";
import type { GraphQLSchema } from "graphql";
import type { Mistakes } from "../definition-error.js";
import { Containment } from "../read/containment.js";
import type { InputDeclarations } from "../read/declarations.js";
import { HeldSchemas } from "./held-schemas.js";
import { InputSchemas } from "./input-schemas.js";
import { judgesText, TextViews } from "./scalar-text.js";

/** Directives, as schemas. */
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

export const splitByText = (all: InputSchemas): Directives => ({
  all,
  onText: all.only(judgesText),
  onParsed: all.only((rule, type) => !judgesText(rule, type)),
});

export function translate(
  schema: GraphQLSchema,
  inputs: InputDeclarations,
  schemas: Readonly<Record<string, AnySchema>>,
  mistakes: Mistakes,
): Translation {
  const containment = new Containment(inputs);
  const all = new InputSchemas(inputs, containment.constrained());
  // Rules that each fit their place may still not fit together, in a type that no field uses too.
  for (const { values } of inputs.values()) {
    for (const value of values)
      if (value.rules.length > 1) mistakes.attempt(value.coordinate, () => all.ofValue(value));
  }
  return {
    inputs,
    directives: splitByText(all),
    views: new TextViews(inputs, containment),
    held: new HeldSchemas(schema, schemas, inputs, containment, mistakes),
  };
}
