import { fact } from "../value/fact.js";
import type { Message, Messages } from "./bundle.js";

const marked = fact<true>("builtInOnly");

/**
 * Marks the English of a built-in that came after version 0.1, and each shipped translation of it. A program may
 * already have a constraint of that name, and must keep its own messages.
 */
export function builtInOnly<T extends object>(messages: T): T {
  marked.set(messages, true);
  return messages;
}

/** Whether a bundle's message is meant for the constraint that carries this English. */
export const isMeantFor = (message: Message | undefined, english: Messages | undefined): boolean =>
  typeof message !== "function" || !marked.get(message) || (english !== undefined && !!marked.get(english));
