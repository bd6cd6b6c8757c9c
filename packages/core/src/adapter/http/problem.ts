import { ValidationError } from "../../errors.js";
import { type Expose, statusOf, toWire, type WireViolation } from "../../result/wire.js";
import type { Validator } from "../../validator/validator.js";
import { optionsForRequest, origins } from "./errors.js";
import { type Worded, wordingOf, wordThrown } from "./language.js";
import { answerTo } from "./parser-errors.js";
import type { HttpRequest, RequestPart, RequestViolation } from "./request.js";
import { STATUS_TITLES } from "./status-titles.js";

/** Problem details, as in RFC 9457. */
export interface Problem {
  /** Always `about:blank`: the status says what kind of problem it is. */
  type: string;
  /** The name of the status, such as "Bad Request". */
  title: string;
  /** The HTTP status of the answer. */
  status: number;
  /** The first five errors in one line, or why the body could not be read. */
  detail: string;
  /** The request's path, without its query, escaped as a URI reference. */
  instance: string;
  /** Empty for a body that could not be parsed. One that was thrown deeper in the app has no `in`. */
  violations: (WireViolation & { in?: RequestPart })[];
}

export interface ProblemOptions {
  /** The status for violations whose payloads name none; 400 if left out. */
  readonly status?: number | undefined;
  /** Sends these parts of a violation too, where the route does not say. */
  readonly expose?: Expose | undefined;
  /** Words the violations that a handler throws, where the route has no validator of its own. */
  readonly validator?: Validator | undefined;
}

/** What to answer with. The status is the problem's, and the media type `application/problem+json`. */
export interface ProblemResponse {
  readonly problem: Problem;
  /** For Content-Language, if it is known. */
  readonly language: string | undefined;
  /** Whether Accept-Language belongs in Vary. */
  readonly negotiated: boolean;
}

/** What RFC 3986 does not allow in a path, and a percent sign that starts no escape. */
const NOT_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/%]|%(?![\da-f]{2})/giu;

function escaped(character: string): string {
  // Node.js gives each byte of a request's target as one character.
  const code = character.charCodeAt(0);
  const bytes = code < 256 ? [code] : [...new TextEncoder().encode(character)];
  return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}

function instanceOf(url: string): string {
  // A request through a proxy may name a scheme and a host too.
  const [path = ""] = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, "").split("?", 1);
  // Two slashes in front would make the first segment a host.
  return (path.startsWith("//") ? "/." : "") + (path.replace(NOT_IN_PATH, escaped) || "/");
}

function problemOf(url: string, status: number, detail: string, violations: Problem["violations"]): Problem {
  const title = STATUS_TITLES[status] ?? "Bad Request";
  return { type: "about:blank", title, status, detail, instance: instanceOf(url), violations };
}

/** What a problem needs to know of its request. */
interface Refused {
  readonly url: string;
  /** The very object that the request was checked with. */
  readonly headers: HttpRequest["headers"];
  /** The language for violations that a handler throws, where the route chose none. */
  readonly locale?: (() => string | null | undefined) | undefined;
}

function inRequestLanguage(error: ValidationError, { headers, locale }: Refused, options: ProblemOptions): Worded {
  const language = origins.get(error)?.language;
  if (language) return { error, ...language };
  const route = wordingOf(headers);
  return wordThrown(error, headers, {
    validator: route.validator ?? options.validator,
    locale: route.locale ?? optionsForRequest({ locale }, undefined).locale,
  });
}

/**
 * The answer to a `ValidationError`, or to a body that its parser refused. Undefined for any other error. What a handler
 * threw from `violation()` or `constrained` is worded as the request's check would have.
 *
 * @example
 * const error = new ValidationError([violation(notBlank(), "name")]);
 * problemResponse(error, { url: "/users", headers: {} }, { status: 422 })?.problem.status; // => 422
 */
export function problemResponse(
  error: unknown,
  request: Refused,
  options: ProblemOptions = {},
): ProblemResponse | undefined {
  const { url, headers } = request;
  if (!(error instanceof ValidationError)) {
    const answer = answerTo(error, headers);
    return answer && { problem: problemOf(url, ...answer, []), language: "en", negotiated: false };
  }
  const expose = origins.get(error)?.expose ?? options.expose;
  const { error: worded, locale, negotiated } = inRequestLanguage(error, request, options);
  const sources: readonly Partial<RequestViolation>[] = error.violations;
  const violations = toWire(worded.violations, { expose }).map((violation, index) => {
    const part = sources[index]?.in;
    return part ? { in: part, ...violation } : violation;
  });
  const status = statusOf(error.violations) ?? options.status ?? 400;
  return { problem: problemOf(url, status, worded.message, violations), language: locale, negotiated };
}
