import { openAsBlob } from "node:fs";
import { type ExecutionContext, HttpException } from "@nestjs/common";
import {
  type CheckerOptions,
  type HttpRequest,
  RequestChecker,
  type RequestOutcome,
  type RequestViolation,
} from "@proviso/core/adapter";
import { withUploadsOnly } from "../request.js";
import type { Layer } from "./layers.js";
import type { CallOutcome, ParameterCheck } from "./outcome.js";

/** Aborts when the client leaves. Nest does not log an `HttpException`, and nobody is there to read its status. */
function signalOf(context: ExecutionContext): AbortSignal {
  const response = context.getArgByIndex(1);
  const stream = response.raw ?? response;
  const controller = new AbortController();
  stream.once("close", () => stream.writableEnded || controller.abort(new HttpException("The client has left", 499)));
  return controller.signal;
}

/** Checks the params, query, headers and body of an HTTP request, and leaves the request as it was sent. */
export function requestCheck(layers: readonly Layer[], options: CheckerOptions<HttpRequest>): ParameterCheck {
  const checkers = layers.map(({ schemas }) => new RequestChecker(schemas, options, openAsBlob));

  function conclude(outcomes: readonly RequestOutcome[], verdict: CallOutcome): undefined {
    outcomes.forEach(({ value, violations }, at) => {
      verdict.report(violations);
      for (const parameter of layers[at]?.parameters ?? []) verdict.give(parameter, value[parameter.part]);
    });
    const refused = outcomes.find(({ valid }) => !valid);
    // Those of a request all name their part.
    if (refused) throw refused.toError(verdict.violations as RequestViolation[]);
  }

  function proceed(
    context: ExecutionContext,
    verdict: CallOutcome,
    done: readonly RequestOutcome[],
  ): ReturnType<ParameterCheck> {
    const checker = checkers[done.length];
    if (!checker || (options.failFast && done.at(-1)?.valid === false)) return conclude(done, verdict);
    const checking = checker.check(withUploadsOnly(context.getArgByIndex(0)), () => signalOf(context), done);
    if ("then" in checking) return checking.then((outcome) => proceed(context, verdict, [...done, outcome]));
    return proceed(context, verdict, [...done, checking]);
  }

  return (context, verdict) => proceed(context, verdict, []);
}
