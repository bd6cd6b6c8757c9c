import type { ExecutionContext } from "@nestjs/common";
import { DefinitionError, ValidationError } from "@proviso/core";
import { refusalOf } from "../answer/http.js";
import { graphqlErrorOf } from "../answer/messages.js";
import { type Handler, titleOf } from "../handler/read-handler.js";
import { handlerOptions, type ProvisoOptions } from "../options.js";
import { removeUploads, requestOf } from "../request.js";
import { layersOf } from "./layers.js";
import { requestCheck } from "./request-check.js";
import { customSources, payloadSources, valueCheck } from "./value-check.js";
import { type Check, Verdict } from "./verdict.js";

/** Checks all the parameters of one call. It never throws: a refusal is a rejected promise. */
export type HandlerCheck = (context: ExecutionContext) => Verdict | Promise<Verdict>;

function checksOf(handler: Handler, moduleOptions: ProvisoOptions): { http: Check; other: Check } {
  const options = handlerOptions(moduleOptions, handler.groups);
  const layers = layersOf(handler.parameters);
  const custom = customSources(handler.parameters);
  const other = valueCheck([...payloadSources(layers), ...custom], options);
  const parts = requestCheck(layers, options);
  if (custom.length === 0) return { http: parts, other };
  const rest = valueCheck(custom, options);
  const http: Check = async (context, verdict) => {
    await parts(context, verdict);
    await rest(context, verdict);
  };
  return { http, other };
}

/** Throws what the handler's kind of client is to get, even if a filter of the application's takes it, or none does. */
async function refuse(error: unknown, context: ExecutionContext, options: ProvisoOptions): Promise<never> {
  const type = context.getType<string>();
  const request = requestOf(context);
  if (type === "http") await removeUploads(request);
  if (!(error instanceof ValidationError)) throw error;
  if (type === "http") throw refusalOf(error, request, options);
  throw type === "graphql" ? graphqlErrorOf(error, request, options) : error;
}

/** Making one is the start-up check of the handler's schemas and groups. */
export function handlerCheck(handler: Handler, options: ProvisoOptions): HandlerCheck {
  let checks: ReturnType<typeof checksOf>;
  try {
    checks = checksOf(handler, options);
  } catch (cause) {
    throw cause instanceof DefinitionError
      ? new DefinitionError(`${titleOf(handler)}: ${cause.message}`, { cause })
      : cause;
  }
  return (context) => {
    const verdict = new Verdict();
    try {
      const checking = (context.getType() === "http" ? checks.http : checks.other)(context, verdict);
      if (!checking) return verdict;
      return checking.then(
        () => verdict,
        (error) => refuse(error, context, options),
      );
    } catch (error) {
      return refuse(error, context, options);
    }
  };
}
