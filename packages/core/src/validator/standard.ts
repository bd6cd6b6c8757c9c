import { runProgram } from "../engine/execute.js";
import { programFor } from "../engine/program.js";
import { jsonSchemaOf } from "../metadata/json-schema.js";
import type { RunOptions, Settings } from "../model/options.js";
import type { AnySchema } from "../model/schema.js";
import type { StandardJsonProps, StandardResult } from "../model/standard-schema.js";
import type { Result, Violation } from "../result/violation.js";
import { toWire } from "../result/wire.js";

/** An issue is the violation itself. Frameworks send issues to clients as they are, so its JSON is the wire form. */
const toIssue = (violation: Violation) =>
  Object.defineProperty(violation, "toJSON", { value: () => toWire([violation])[0] });

/** Standard Schema has no warnings, so those are left out. */
const toStandard = ({ valid, value, violations }: Result<unknown>): StandardResult<unknown> =>
  valid ? { value } : { issues: violations.filter(({ severity }) => severity === "error").map(toIssue) };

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
      const result = runProgram(programFor(schema, groups, !!coerce, settings.codegen), settings, value, options);
      // Not `instanceof`, since Zone.js replaces the global Promise.
      return "then" in result ? result.then(toStandard) : toStandard(result);
    },
    jsonSchema: {
      input: ({ target }) => jsonSchemaOf(schema, groups, target, "input"),
      output: ({ target }) => jsonSchemaOf(schema, groups, target, "output"),
    },
  };
}
