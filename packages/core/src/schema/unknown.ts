import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { LooseRules } from "./types.js";

const unknownKind = schemaKind({ type: "unknown", valueKind: undefined, jsonSchema: () => ({}) });

/**
 * Any value, null and undefined included. It is passed on as it is, without a look inside.
 *
 * @example object({ event: string(), data: unknown() });
 */
export function unknown<A, B, C, D, E, F, G>(
  ...constraints: LooseRules<unknown, A, B, C, D, E, F, G>
): Schema<unknown, unknown, NoInfer<A & B & C & D & E & F & G>> {
  return declare(unknownKind, constraints, { optional: true, nullable: true });
}
