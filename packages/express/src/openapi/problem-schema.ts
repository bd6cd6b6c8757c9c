import {
  type AnySchema,
  array,
  enumOf,
  integer,
  literal,
  object,
  range,
  record,
  string,
  union,
  unknown,
} from "@proviso/core";

/** What `validationErrorHandler` answers with. */
export function problemSchema(): AnySchema {
  const violation = object({
    in: enumOf(["params", "query", "headers", "body"])
      .optional()
      .meta({ description: "The part of the request that the path starts in." }),
    code: string().meta({ description: "The rule that is broken.", examples: ["notBlank"] }),
    path: array(union([string(), integer()])).meta({
      description: "The keys and indexes that lead to the value.",
      examples: [["name"]],
    }),
    message: string().meta({ examples: ["must not be blank"] }),
    severity: enumOf(["error", "warning"]),
    key: literal(true).optional().meta({ description: "It is about an entry's key, not its value." }),
    attributes: record(string(), unknown()).optional(),
    payload: record(string(), unknown()).optional(),
  }).meta({ id: "Violation", description: "One broken rule." });

  return object({
    type: string().meta({ examples: ["about:blank"] }),
    title: string().meta({ examples: ["Bad Request"] }),
    status: integer(range({ min: 400, max: 599 })).meta({ examples: [400] }),
    detail: string().meta({ description: "The first errors, in one line.", examples: ["name: must not be blank"] }),
    instance: string().meta({ description: "The request's path." }),
    violations: array(violation).meta({ description: "Empty if the body could not be parsed." }),
  }).meta({ id: "Problem", description: "Why a request was refused, as problem details (RFC 9457)." });
}
