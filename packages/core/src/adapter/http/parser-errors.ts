import { type HttpRequest, headerText } from "./request.js";

/** The status and detail for a body that could not be parsed. A parser's own message may quote the body. */
type Answer = readonly [status: number, detail: string];

const TOO_MANY_FIELDS: Answer = [413, "The request body has too many fields"];
const TOO_DEEP: Answer = [400, "A field name is nested too deeply"];

/** By the error's `type`. */
const BODY_PARSER = new Map<unknown, Answer>([
  ["entity.parse.failed", [400, "The request body is malformed"]],
  ["entity.too.large", [413, "The request body is too large"]],
  ["parameters.too.many", TOO_MANY_FIELDS],
  ["querystring.parse.rangeError", TOO_DEEP],
  ["charset.unsupported", [415, "The charset of the request body is not supported: send UTF-8"]],
  ["encoding.unsupported", [415, "The content encoding of the request body is not supported"]],
  ["request.size.invalid", [400, "The request body does not match its Content-Length"]],
  ["request.aborted", [400, "The request body is incomplete"]],
]);

/** By the error's `code`. */
const MULTER = new Map<unknown, Answer>([
  ["LIMIT_FILE_SIZE", [413, "A file is too large"]],
  ["LIMIT_FILE_COUNT", [413, "The request body has too many files"]],
  ["LIMIT_PART_COUNT", [413, "The request body has too many parts"]],
  ["LIMIT_FIELD_COUNT", TOO_MANY_FIELDS],
  ["LIMIT_FIELD_KEY", [413, "A field name is too long"]],
  ["LIMIT_FIELD_VALUE", [413, "A field is too long"]],
  ["LIMIT_UNEXPECTED_FILE", [400, "A file was not expected"]],
  ["LIMIT_FIELD_NESTING", TOO_DEEP],
  ["LIMIT_FIELD_ARRAY_INDEX", [400, "An index in a field name is too large"]],
  ["MISSING_FIELD_NAME", [400, "A field has no name"]],
  ["INVALID_FIELD_NAME", [400, "A field name is not valid"]],
]);

/** multer passes on the errors of busboy, which have nothing but a message. */
const BUSBOY = /^(?:Multipart: Boundary not found|Malformed (?:part header|content type)|Unexpected end of form)$/;

/** Says where the mistake is, if JSON.parse did, but never what is there. */
function invalidJson({ message }: SyntaxError, text: unknown): Answer {
  if (typeof text === "string" && text.slice(0, 4).includes("\0")) {
    return [400, "The request body is not valid JSON: it looks like UTF-16, so send UTF-8"];
  }
  const position = / JSON (at position \d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  return [400, `The request body is not valid JSON${position ? ` ${position}` : ""}`];
}

/** The answer to an error of body-parser or multer that is the client's doing. */
export function answerTo(error: unknown, headers: HttpRequest["headers"]): Answer | undefined {
  if (!(error instanceof Error)) return undefined;
  const { type, code, field, status, errno, body }: Error & Record<string, unknown> = Object(error);
  if (error.name === "MulterError") {
    const answer = MULTER.get(code);
    if (!answer || typeof field !== "string") return answer;
    return [answer[0], `${answer[1]} (field ${JSON.stringify(field.slice(0, 100))})`];
  }
  if (type === "entity.parse.failed" && error instanceof SyntaxError) return invalidJson(error, body);
  if (typeof status === "number") {
    // body-parser gives zlib's errors a status but no type.
    const corrupt = status === 400 && typeof errno === "number" && headers["content-encoding"];
    return BODY_PARSER.get(type) ?? (corrupt ? [400, "The request body could not be decompressed"] : undefined);
  }
  if (!/^multipart\//i.test(headerText(headers, "content-type"))) return undefined;
  if (error.message.startsWith("Unsupported content type: multipart/")) {
    return [415, "This multipart type is not supported: send multipart/form-data"];
  }
  return BUSBOY.test(error.message) ? [400, "The request body is not valid multipart form data"] : undefined;
}
