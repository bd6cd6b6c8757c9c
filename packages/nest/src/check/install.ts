import type { ExecutionContext } from "@nestjs/common";
import { replaceSlots } from "../handler/nest-metadata.js";
import { type Handler, type Parameter, takesWarnings } from "../handler/read-handler.js";
import { schemaIn } from "../handler/validate-pipe.js";
import type { HandlerCheck } from "./handler-check.js";
import type { CallOutcome } from "./outcome.js";

/**
 * Nest asks for the parameters of a call one after the other, without a pause. The first starts the check, and the
 * others join it, if they come with the very same arguments.
 */
function sharedAmong(parameters: number, check: HandlerCheck): HandlerCheck {
  if (parameters === 1) return check;
  let open: { args: unknown[]; verdict: ReturnType<HandlerCheck>; waiting: number } | undefined;
  return (context) => {
    const args = context.getArgs();
    const joins = open?.args.every((argument, at) => Object.is(argument, args[at]));
    const call = open && joins ? open : { args, verdict: check(context), waiting: parameters };
    open = --call.waiting > 0 ? call : undefined;
    return call.verdict;
  };
}

/** Makes Nest take a handler's checked parameters, and its warnings, from `check`. */
export function installCheck(handler: Handler, check: HandlerCheck): void {
  const parameters = handler.parameters.filter((parameter) => parameter.schema || takesWarnings(parameter));
  const shared = sharedAmong(parameters.length, check);

  function slotFor(parameter: Parameter) {
    const { index, pipes = [] } = parameter.slot;
    const share = (verdict: CallOutcome) => (parameter.schema ? verdict.values[index] : verdict.violations);
    const factory = (_data: unknown, context: ExecutionContext) => {
      const verdict = shared(context);
      return "then" in verdict ? verdict.then(share) : share(verdict);
    };
    return [index, { factory, pipes: pipes.filter((pipe) => !schemaIn(pipe)) }] as const;
  }

  replaceSlots(handler, new Map(parameters.map(slotFor)));
}
