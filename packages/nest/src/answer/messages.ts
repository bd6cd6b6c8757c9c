import { type ArgumentsHost, IntrinsicException, Logger } from "@nestjs/common";
import { statusOf, toWire, type ValidationError } from "@proviso/core";
import { type HttpRequest, localizeError, optionsForCall } from "@proviso/core/adapter";
import { throwError } from "rxjs";
import type { ProvisoOptions } from "../options.js";
import { acceptedLocale, requestOf } from "../request.js";

// The answers outside HTTP: to GraphQL operations, to messages, and to the clients of a gateway.

/** What a gateway's filter throws ends the process, so a `locale` that fails costs only the translation. */
function localeOf(request: HttpRequest, { validator, locale }: ProvisoOptions): string | undefined {
  try {
    return optionsForCall({ locale }, request).locale ?? acceptedLocale(request, validator);
  } catch (fault) {
    new Logger("Proviso").error(fault);
    return undefined;
  }
}

function wireOf(error: ValidationError, request: HttpRequest, options: ProvisoOptions) {
  const { validator, expose } = options;
  const { message, violations } = localizeError(error, { validator, locale: localeOf(request, options) });
  return { message, violations: toWire(violations, { expose }) };
}

/** GraphQL copies `extensions` into its own error, and Nest does not log an intrinsic exception. */
export function graphqlErrorOf(error: ValidationError, request: HttpRequest, options: ProvisoOptions): Error {
  const { message, violations } = wireOf(error, request, options);
  const status = statusOf(error.violations);
  const extensions = { code: "BAD_USER_INPUT", violations, ...(status !== undefined && { http: { status } }) };
  return Object.assign(new IntrinsicException(message, { cause: error }), { extensions });
}

/** Answers as an exception filter has to in each kind of handler. The shapes are those of Nest's own errors. */
export function answerMessage(error: ValidationError, host: ArgumentsHost, options: ProvisoOptions): unknown {
  const type = host.getType<string>();
  if (type === "graphql") throw graphqlErrorOf(error, requestOf(host), options);
  if (type !== "rpc" && type !== "ws") throw error;
  const data = { status: "error", ...wireOf(error, requestOf(host), options) };
  if (type === "rpc") return throwError(() => data);
  const client = host.switchToWs().getClient();
  // A bare WebSocket has no events of its own, as Socket.IO's sockets have.
  if (typeof client.readyState === "number") client.send(JSON.stringify({ event: "exception", data }));
  else client.emit("exception", data);
  return undefined;
}
