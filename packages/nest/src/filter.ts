import { type ArgumentsHost, Catch, type ExceptionFilter, type HttpServer, type Type } from "@nestjs/common";
import { BaseExceptionFilter } from "@nestjs/core";
import { ValidationError } from "@proviso/core";
import { hasAnswered, isRefusable, Refusal, refusalOf, sendRefusal } from "./answer/http.js";
import { answerMessage } from "./answer/messages.js";
import type { ProvisoOptions } from "./options.js";
import { removeUploads, requestOf } from "./request.js";

/** Nest chooses a filter with `instanceof`, and parsers' errors have no class of their own. */
const Refusable = { [Symbol.hasInstance]: isRefusable } as unknown as Type;

/**
 * Answers refusals with problem details. The module registers it. Nest asks the filter that came last first, so name it
 * again after one of your own that catches everything.
 *
 * @example
 * import type { ExceptionFilter, INestApplication } from "@nestjs/common";
 * function addFilters(app: INestApplication, catchEverything: ExceptionFilter) {
 *   app.useGlobalFilters(catchEverything, app.get(ProvisoFilter));
 * }
 */
export class ProvisoFilter implements ExceptionFilter {
  static {
    Catch(Refusable)(ProvisoFilter);
  }

  constructor(
    private readonly options: ProvisoOptions,
    private readonly host: { readonly httpAdapter: HttpServer },
  ) {}

  catch(exception: unknown, host: ArgumentsHost): unknown {
    if (host.getType() === "http") return this.answerRequest(exception, host);
    if (exception instanceof ValidationError) return answerMessage(exception, host, this.options);
    throw exception;
  }

  /** Nest does not wait for a filter, so this must not reject. */
  private async answerRequest(exception: unknown, host: ArgumentsHost): Promise<void> {
    try {
      const request = requestOf(host);
      if (exception instanceof ValidationError) await removeUploads(request);
      const refusal = exception instanceof Refusal ? exception : refusalOf(exception, request, this.options);
      if (!(refusal instanceof Refusal) || hasAnswered(host)) throw exception;
      sendRefusal(refusal, host);
    } catch (fault) {
      new BaseExceptionFilter(this.host.httpAdapter).catch(fault, host);
    }
  }
}
