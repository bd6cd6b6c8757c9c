import { type AnySchema, describe } from "@proviso/core";
import { at, refuse } from "../definition-error.js";
import { InputTypes } from "./input-types.js";
import { printDefinitions } from "./print.js";
import { type ScalarKind, Scalars } from "./scalars.js";

export interface InputTypeDefsOptions {
  /**
   * The scalars to use, by a schema's type, by its `id`, or by the class of an `instanceOf`. You declare them.
   *
   * @example { date: "DateTime", record: "JSON", UserId: "ID" }
   */
  readonly scalars?: Readonly<Partial<Record<ScalarKind | (string & {}), string>>> | undefined;
}

/**
 * SDL that declares an input type for each schema, and the input types and enums inside them. It holds no rules: pass
 * the same `inputs` to `constraintDirective`. What GraphQL cannot express is a `DefinitionError` that names the field.
 *
 * @example
 * const inputs = { FoodInput: Food };
 * const sdl = toInputTypeDefs(inputs, { scalars: { date: "DateTime" } });
 */
export function toInputTypeDefs(
  inputs: Readonly<Record<string, AnySchema>>,
  options: InputTypeDefsOptions = {},
): string {
  if (typeof inputs !== "object" || !inputs || "~standard" in inputs) {
    refuse("toInputTypeDefs takes schemas by the names of their types, such as { FoodInput: Food }");
  }
  const scalars = new Scalars(options.scalars);
  const held = new Map(Object.entries(inputs).map(([name, schema]) => [name, at(name, () => describe(schema))]));
  const definitions = [...held.keys()].flatMap((name) => new InputTypes(name, held, scalars).definitions);
  scalars.assertAllUsed();
  return printDefinitions(definitions);
}
