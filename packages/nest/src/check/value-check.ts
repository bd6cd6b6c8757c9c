import { type ExecutionContext, HttpException } from "@nestjs/common";
import { type AnySchema, createValidator, ValidationError } from "@proviso/core";
import { type CheckerOptions, type HttpRequest, optionsForCall, verifySchema } from "@proviso/core/adapter";
import type { Parameter } from "../handler/read-handler.js";
import { acceptedLocale, requestOf } from "../request.js";
import type { Layer } from "./layers.js";
import type { ParameterCheck } from "./outcome.js";

/** A value that is no part of an HTTP request, and the parameters that share it. */
interface Source {
  readonly schema: AnySchema;
  readonly parameters: readonly Parameter[];
  read(context: ExecutionContext): unknown;
}

/** A message's payload, or a resolver's arguments. */
export const payloadSources = (layers: readonly Layer[]): Source[] =>
  layers.flatMap(({ schemas: { body }, parameters }) => {
    const read = (context: ExecutionContext) => context.getArgByIndex(context.getType() === "rpc" ? 0 : 1);
    return body ? [{ schema: body, parameters: parameters.filter(({ part }) => part === "body"), read }] : [];
  });

/** What custom decorators give. */
export const customSources = (parameters: readonly Parameter[]): Source[] =>
  parameters.flatMap((parameter) => {
    const { schema, slot } = parameter;
    const read = (context: ExecutionContext) => slot.factory?.(slot.data, context);
    return schema && slot.factory ? [{ schema, parameters: [parameter], read }] : [];
  });

/** GraphQL sends a client the message of whatever is thrown. */
const hidden = (cause: unknown) =>
  cause instanceof HttpException ? cause : new Error("Internal server error", { cause });

/** Checks values as they are, without text binding. */
export function valueCheck(sources: readonly Source[], options: CheckerOptions<HttpRequest>): ParameterCheck {
  for (const { schema } of sources) verifySchema(schema, options);
  const validator = options.validator ?? createValidator();

  async function validate(schema: AnySchema, value: unknown, request: HttpRequest) {
    try {
      const asked = optionsForCall(options, request);
      const locale = asked.locale ?? acceptedLocale(request, validator);
      return await validator.validateAsync(schema, value, { ...asked, locale });
    } catch (cause) {
      throw hidden(cause);
    }
  }

  return async (context, verdict) => {
    let valid = true;
    for (const { schema, parameters, read } of sources) {
      const result = await validate(schema, await read(context), requestOf(context));
      verdict.report(result.violations);
      for (const parameter of parameters) verdict.give(parameter, result.value);
      valid &&= result.valid;
      if (!valid && options.failFast) break;
    }
    if (!valid) throw new ValidationError(verdict.violations);
  };
}
