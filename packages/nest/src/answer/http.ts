import { type ArgumentsHost, HttpException } from "@nestjs/common";
import { type HttpRequest, type ProblemResponse, problemResponse } from "@proviso/core/adapter";
import type { ProvisoOptions } from "../options.js";
import { parserErrorIn } from "./parser-errors.js";

/** A refused request. To the application's own filters it is an `HttpException` like any other, with the body to send. */
export class Refusal extends HttpException {
  constructor(
    readonly answer: ProblemResponse,
    readonly mediaType: string,
    body: unknown,
    cause: unknown,
  ) {
    // Nest sends whatever it is given.
    super(body as object, answer.problem.status, { cause });
    this.message = answer.problem.detail;
  }
}

/** Filters are chosen without the request. A failure to decompress counts only for a body that has an encoding. */
const ANY_REQUEST = { url: "/", headers: { "content-encoding": "gzip" } };

/** Whether `refusalOf` may have an answer to it. */
export const isRefusable = (exception: unknown): boolean =>
  exception instanceof Refusal || problemResponse(parserErrorIn(exception), ANY_REQUEST) !== undefined;

/** The refusal for a `ValidationError`, or for a body that its parser did not take. Other errors come back as they are. */
export function refusalOf(exception: unknown, request: HttpRequest, options: ProvisoOptions): unknown {
  const error = parserErrorIn(exception);
  const { originalUrl, url = "/" }: { originalUrl?: string; url?: string } = Object(request);
  const locale = () => options.locale?.(request);
  const answer = problemResponse(error, { url: originalUrl ?? url, headers: request.headers, locale }, options);
  if (!answer || !(error instanceof Error)) return exception;
  if (!options.format) return new Refusal(answer, "application/problem+json", answer.problem, error);
  return new Refusal(answer, "application/json", options.format(answer.problem, request, error), error);
}

/** What the responses of Express and Fastify have in common. */
interface Response {
  readonly headersSent?: boolean;
  readonly raw?: { readonly headersSent: boolean };
  status(code: number): unknown;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  send(body: string): unknown;
}

export const hasAnswered = (host: ArgumentsHost): boolean => {
  const response = host.getArgByIndex<Response>(1);
  return Boolean((response.raw ?? response).headersSent);
};

export function sendRefusal(refusal: Refusal, host: ArgumentsHost): void {
  const response = host.getArgByIndex<Response>(1);
  const { language, negotiated } = refusal.answer;
  const body = JSON.stringify(refusal.getResponse());
  response.status(refusal.getStatus());
  response.header("Content-Type", `${refusal.mediaType}; charset=utf-8`);
  if (language) response.header("Content-Language", language);
  const vary = `${response.getHeader("Vary") ?? ""}`;
  if (negotiated && !/\*|accept-language/i.test(vary)) response.header("Vary", `${vary && `${vary}, `}Accept-Language`);
  response.send(body);
}
