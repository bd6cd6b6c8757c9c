import {
  type AnyConstraint,
  base64,
  type ConstraintOptions,
  defineConstraint,
  email,
  ipv4,
  ipv6,
  isoDate,
  isoDateTime,
  string,
  uri,
  uuid,
} from "@proviso/core";
import { GraphQLError } from "graphql";
import { refuse } from "../definition-error.js";
import type { Format } from "../options.js";

type Make = (options: ConstraintOptions) => AnyConstraint;

const STANDARD: Readonly<Record<string, Make>> = {
  byte: base64,
  date: isoDate,
  "date-time": isoDateTime,
  email,
  ipv4,
  ipv6,
  uri,
  uuid,
};

function custom(name: string, test: Format): Make {
  if (typeof test !== "function") refuse(`formats.${name} must be a function, (value) => boolean`);
  return (options) =>
    defineConstraint({
      name: "format",
      messages: { "format.message": "must be in {value} format" },
      attributes: { value: string() },
      validatedBy: {
        string: () => (value, context) => {
          try {
            return test(value);
          } catch (error) {
            if (!(error instanceof GraphQLError)) throw error;
            if (options.message === undefined) {
              context.disableDefaultViolation();
              // As a parameter, since it may quote the user's text.
              context.addViolation({ message: "{reason}", parameters: { reason: error.message } });
            }
            return false;
          }
        },
      },
    })(name, options);
}

/** Makes the constraint for a value of `format`. */
export function formatsOf(own: Readonly<Record<string, Format>> = {}) {
  const formats = new Map(Object.entries(STANDARD));
  for (const [name, test] of Object.entries(own)) formats.set(name, custom(name, test));
  return (name: unknown, options: ConstraintOptions): AnyConstraint =>
    formats.get(name as string)?.(options) ??
    refuse(`the format "${name}" is unknown: add it to "formats", or use one of ${[...formats.keys()].join(", ")}`);
}
