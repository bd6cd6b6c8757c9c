import { HttpException } from "@nestjs/common";

// Nest wraps a parser's error in an HttpException, whose message may quote the body. Nest 11 keeps no cause, and core
// knows only the errors of Express's parsers. So these are told by their messages, and given the form that core knows.

const JSON_PARSE =
  /^Unexpected token '.+?', .*" ?(?:\.\.\.)? is not valid JSON$|^".*" is not valid JSON$|^(?:Unexpected|Expected|Unterminated|Bad|No number|Exponent) .* JSON at position \d+|^Unexpected end of JSON input$/s;
const FASTIFY_JSON = /^Body (?:is not valid JSON but|cannot be empty when) content-type is set to 'application\/json'$/;

/** body-parser's `type`, by Fastify's message. */
const FASTIFY = new Map([
  ["Request body is too large", "entity.too.large"],
  ["Request body size did not match Content-Length", "request.size.invalid"],
]);

/** multer's `code`, by its message. */
const MULTER = new Map([
  ["File too large", "LIMIT_FILE_SIZE"],
  ["Too many files", "LIMIT_FILE_COUNT"],
  ["Too many parts", "LIMIT_PART_COUNT"],
  ["Too many fields", "LIMIT_FIELD_COUNT"],
  ["Field name too long", "LIMIT_FIELD_KEY"],
  ["Field value too long", "LIMIT_FIELD_VALUE"],
  ["Unexpected field", "LIMIT_UNEXPECTED_FILE"],
  ["Unexpected file field", "LIMIT_UNEXPECTED_FILE"],
]);

/** The parser's error behind an exception, or else the exception. */
export function parserErrorIn(exception: unknown): unknown {
  if (!(exception instanceof HttpException)) return exception;
  const { message, cause } = exception;
  const status = exception.getStatus();
  if (status !== 400 && status !== 413 && status !== 415) return exception;
  if (JSON_PARSE.test(message) || FASTIFY_JSON.test(message)) {
    return Object.assign(new SyntaxError(message), { type: "entity.parse.failed", body: Object(cause).body });
  }
  const type = FASTIFY.get(message);
  if (type) return Object.assign(new Error(message), { type, status });
  const [words = "", ...rest] = message.split(" - ");
  const code = MULTER.get(words);
  const field = rest.length > 0 ? rest.join(" - ") : Object(cause).field;
  const isNests = status === (code === "LIMIT_FILE_SIZE" ? 413 : 400);
  if (code && isNests) return Object.assign(new Error(message), { name: "MulterError", code, field });
  // A handler that wraps a ValidationError has chosen its own answer.
  return cause instanceof Error && ("type" in cause || "errno" in cause) ? cause : exception;
}
