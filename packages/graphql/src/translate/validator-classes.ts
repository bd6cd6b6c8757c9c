import { type AnySchema, object, unknown } from "@proviso/core";
import { classesIn, verifySchema } from "@proviso/core/adapter";
import type { Mistakes } from "../definition-error.js";
import type { Settings } from "../options.js";
import { type Declarations, rulesIn } from "../read/declarations.js";
import { attach, type WrittenRule } from "../read/rule.js";
import type { HeldSchemas } from "./held-schemas.js";

/** One of each that was written the same. */
function distinctRules({ inputs, fields }: Declarations): Iterable<WrittenRule> {
  const onInputs = [...inputs.values(), ...fields].flatMap(rulesIn);
  const rules = [...onInputs, ...fields.flatMap(({ returnRules }) => returnRules)];
  return new Map(rules.map((rule) => [rule.identity, rule])).values();
}

/** Notes the validator classes, of directives and of `inputs`, that the validator has no way to make. */
export function checkValidatorClasses(
  declarations: Declarations,
  held: HeldSchemas,
  { inputs = {}, groups, validator }: Settings,
  mistakes: Mistakes,
): void {
  const check = (coordinate: string, make: () => AnySchema) =>
    mistakes.attempt(coordinate, () => {
      const schema = make();
      if (classesIn(schema).validators.length > 0) verifySchema(schema, { groups, validator });
    });
  for (const rule of distinctRules(declarations)) check(rule.coordinate, () => attach(unknown(), [rule]));
  // As one schema, since they may all reach each other. Those that could not be described have been noted.
  const sound = [...held.descriptions.keys()].map(({ name }) => [name, inputs[name]]);
  check("inputs", () => object(Object.fromEntries(sound)));
}
