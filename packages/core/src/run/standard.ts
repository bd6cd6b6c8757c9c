import { jsonSchemaOf } from "../metadata/json-schema.js";
import type { Result } from "../result/violation.js";
import type { StandardJsonProps, StandardResult } from "../schema/standard.js";
import type { AnySchema } from "../schema/types.js";
import { execute, executeAsync } from "./execute.js";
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
    validate: (value) =>
      programFor(schema, groups, !!coerce, settings.codegen).async
        ? executeAsync(settings, schema, value, options).then(toStandard)
        : toStandard(execute(settings, schema, value, options)),
    jsonSchema: {
      input: ({ target }) => jsonSchemaOf(schema, groups, target, "input"),
      output: ({ target }) => jsonSchemaOf(schema, groups, target, "output"),
    },
  };
}
