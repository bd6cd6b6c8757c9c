import type { ExecutionContext } from "@nestjs/common";
import type { ModuleRef } from "@nestjs/core";
import { DefinitionError, ValidationError } from "@proviso/core";
import { refusalOf } from "../answer/http.js";
import { graphqlErrorOf } from "../answer/messages.js";
import { type Handler, titleOf } from "../handler/read-handler.js";
import { handlerOptions, type ProvisoOptions } from "../options.js";
import { removeUploads, requestOf } from "../request.js";
import { validatorFor } from "../validator-classes.js";
import { layersOf } from "./layers.js";
import { CallOutcome, type ParameterCheck } from "./outcome.js";
import { requestCheck } from "./request-check.js";
import { layersRejectingUnknownKeys } from "./unknown-keys.js";
import { customSources, payloadSources, valueCheck } from "./value-check.js";

/** Checks all the parameters of one call. It never throws: a refusal is a rejected promise. */
export type HandlerCheck = (context: ExecutionContext) => CallOutcome | Promise<CallOutcome>;

function checksOf(handler: Handler, moduleOptions: ProvisoOptions): { http: ParameterCheck; other: ParameterCheck } {
  const options = handlerOptions(moduleOptions, handler.groups);
  // GraphQL refuses unknown arguments and fields itself.
  const rejects = moduleOptions.unknownKeys === "reject" && !handler.kinds.includes("resolver");
  const layers = (rejects ? layersRejectingUnknownKeys : layersOf)(handler.parameters);
  const custom = customSources(handler.parameters);
  const other = valueCheck([...payloadSources(layers), ...custom], options);
  const parts = requestCheck(layers, options);
  if (custom.length === 0) return { http: parts, other };
  const rest = valueCheck(custom, options);
  const http: ParameterCheck = async (context, verdict) => {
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
export function handlerCheck(handler: Handler, options: ProvisoOptions, module: ModuleRef): HandlerCheck {
  let checks: ReturnType<typeof checksOf>;
  try {
    checks = checksOf(handler, { ...options, validator: validatorFor(handler, options.validator, module) });
  } catch (cause) {
    throw cause instanceof DefinitionError
      ? new DefinitionError(`${titleOf(handler)}: ${cause.message}`, { cause })
      : cause;
  }
  return (context) => {
    const verdict = new CallOutcome();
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
