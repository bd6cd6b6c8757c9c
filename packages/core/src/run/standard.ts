import { jsonSchemaOf } from "../metadata/json-schema.js";
import type { Result } from "../result/violation.js";
import type { StandardJsonProps, StandardResult } from "../schema/standard.js";
import type { AnySchema } from "../schema/types.js";
import { perform } from "./execute.js";
import { programFor } from "./program.js";
import type { RunOptions, Settings } from "./settings.js";

/** The issues are the violations themselves. Standard Schema has no warnings, so those are left out. */
const toStandard = (result: Result<unknown>): StandardResult<unknown> =>
  result.valid ? { value: result.value } : { issues: result.violations.filter(({ severity }) => severity === "error") };

export function standardProps(
  settings: Settings,
  schema: AnySchema,
  options: RunOptions = {},
): StandardJsonProps<unknown, unknown> {
  const { groups, coerce } = options;
  return {
    version: 1,
    vendor: "proviso",
    validate(value) {
      const result = perform(programFor(schema, groups, !!coerce, settings.codegen), settings, value, options);
      // Not `instanceof`, since Zone.js replaces the global Promise.
      return "then" in result ? result.then(toStandard) : toStandard(result);
    },
    jsonSchema: {
      input: ({ target }) => jsonSchemaOf(schema, groups, target, "input"),
      output: ({ target }) => jsonSchemaOf(schema, groups, target, "output"),
    },
  };
}
