import type { AnySchema } from "@proviso/core";
import { Mistakes, refuse } from "../definition-error.js";
import { DescribedInputs } from "../described.js";
import { HeldNames } from "./held-names.js";
import { InputTypes } from "./input-types.js";
import { printDefinitions } from "./print.js";
import { type ScalarKind, Scalars } from "./scalars.js";

/** The options of `toInputTypeDefs`. */
export interface InputTypeDefsOptions {
  /**
   * The scalars to use, by a schema's type, by its `id`, or by the class of an `instanceOf`. You declare them.
   *
   * @example toInputTypeDefs({ Visit: object({ at: date() }) }, { scalars: { date: "DateTime" } });
   */
  readonly scalars?: Readonly<Partial<Record<ScalarKind | (string & {}), string>>> | undefined;
  /** Writes `@oneOf` on an object that has only optional fields, and `exactlyOneOf` over them all. It needs GraphQL.js 16.9. */
  readonly oneOf?: boolean | undefined;
}

/**
 * SDL that declares an input type for each schema, and the input types and enums inside them. It holds no rules: pass
 * the same `inputs` to `constraintDirective`. What GraphQL cannot express is a `DefinitionError` that names the field.
 *
 * @example
 * const inputs = { FoodInput: object({ name: string(notBlank()) }) };
 * const sdl = toInputTypeDefs(inputs); // input FoodInput { name: String! }
 * const { typeDefs, transform } = constraintDirective({ inputs });
 */
export function toInputTypeDefs(
  inputs: Readonly<Record<string, AnySchema>>,
  options: InputTypeDefsOptions = {},
): string {
  if (typeof inputs !== "object" || !inputs || "~standard" in inputs) {
    refuse("toInputTypeDefs takes schemas by the names of their types, such as { FoodInput: Food }");
  }
  const scalars = new Scalars(options.scalars);
  const mistakes = new Mistakes();
  const described = new DescribedInputs(inputs, mistakes);
  mistakes.assertNone();
  const generation = { inputs: described, held: new HeldNames(described), scalars, oneOf: !!options.oneOf };
  const definitions = [...described.byName.keys()].flatMap((name) => new InputTypes(name, generation).definitions);
  scalars.assertAllUsed();
  return printDefinitions(definitions);
}
