import type { Message } from "../message/bundle.js";
import type { ValidatorContext } from "../model/context.js";

/** Refuses text that is not the number or date that a constraint judges, and tells the message so. */
export function refuseUnreadable(context: ValidatorContext): false {
  context.addMessageParameter("unreadable", true);
  return false;
}

/** Wraps messages, so that for unreadable text they name the `format` instead of a rule that nobody could apply. */
export const orNameFormat =
  (format: string) =>
  (message: Message): Message =>
  (parameters, context) => {
    if ("unreadable" in parameters) return format;
    return typeof message === "string" ? message : message(parameters, context);
  };
