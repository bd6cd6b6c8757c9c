import type { SchemaKind } from "../model/node.js";
import { declare, type Schema } from "./schema.js";
import type { Rules } from "./types.js";

/** The builder of a kind that takes nothing but constraints. */
export type Scalar<Out, In = Out> = <A, B, C, D, E, F, G>(
  ...constraints: Rules<Out, never, A, B, C, D, E, F, G>
) => Schema<Out, In, NoInfer<A & B & C & D & E & F & G>>;

export const scalar =
  (kind: SchemaKind) =>
  (...constraints: unknown[]) =>
    declare(kind, constraints);
