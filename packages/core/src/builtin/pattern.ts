import { defineConstraint } from "../constraint/define.js";
import { boolean } from "../schema/boolean.js";
import type { Schema } from "../schema/schema.js";
import { string } from "../schema/string.js";
import { unknown } from "../schema/unknown.js";
import { either } from "./either.js";
import { withTable } from "./pattern-table.js";

function compile(source: string, flags?: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Text is read in Unicode mode, unless it has escapes such as `\_` that only the older syntax allows. */
function expressionOf(value: unknown): RegExp | undefined {
  if (typeof value !== "string") return value instanceof RegExp ? value : undefined;
  return compile(value, "u") ?? (/\\[pu]\{/i.test(value) ? undefined : compile(value));
}

function matcherOf({ value, partial }: { value: unknown; partial: boolean }): RegExp {
  // checkAttributes has refused a value without an expression.
  const { source, flags, multiline } = expressionOf(value) as RegExp;
  // The look-arounds alone would not do: V8 lets them match between the halves of a surrogate pair.
  const whole = multiline ? `^(?<![^])(?:${source})$(?![^])` : `^(?:${source})$`;
  return new RegExp(partial ? source : whole, flags.replace(/[dgy]/g, ""));
}

// Outside these escapes and classes, whatever can match half a surrogate pair changes its meaning in Unicode mode.
const SAME_IN_BOTH_MODES = /\\[^BDPSWpu]|\[(?!\^)(?:\\[^DPSWpu]|[^\\\]\ud800-\uffff])*\]/g;

/**
 * The whole string matches `value`, a RegExp or its source. With `partial`, a match anywhere in it will do. The default
 * message does not show the expression, so give it one that says what to type.
 *
 * @throws DefinitionError if `value` is not a regular expression
 * @example string(pattern(/[A-Z]{2}-\d{4}/, { message: "must look like AB-1234" }));
 */
export const pattern = defineConstraint({
  name: "pattern",
  messages: { "pattern.message": "is not in the expected format" },
  // No schema describes a RegExp, so checkAttributes stands behind this type.
  attributes: { value: either([string(), unknown() as Schema<RegExp>]), partial: boolean().default(false) },
  checkAttributes: ({ value }) =>
    expressionOf(value) ? undefined : `${value} is not a regular expression: mend its syntax`,
  validatedBy: {
    string: (attributes) => {
      const matcher = matcherOf(attributes);
      const matches = (value: string) => {
        try {
          return matcher.test(value);
        } catch {
          // Megabytes of input can exhaust the regex engine's stack: bad data, not a fault of the server.
          return false;
        }
      };
      return attributes.partial ? matches : withTable(expressionOf(attributes.value) as RegExp, matches);
    },
  },
  // JSON Schema reads a pattern in Unicode mode, and has no other flags.
  jsonSchema: (attributes) => {
    const { source, flags } = matcherOf(attributes);
    const isPortable =
      !flags && compile(source, "u") && !/[\\.\ud800-\udfff]|\[\^/.test(source.replace(SAME_IN_BOTH_MODES, ""));
    return flags === "u" || isPortable ? { pattern: source } : undefined;
  },
});
