import type { SchemaKind } from "../model/node.js";
import { declare, type Schema } from "./schema.js";
import type { Advice, AdvisedRules } from "./types.js";

type AdviceFor<Value> = [Value] extends [string]
  ? "a constraint for strings, such as size({ min: 3 }) or email()"
  : [Value] extends [number | bigint]
    ? "a constraint for numbers, such as min(1) or range({ min: 1, max: 9 })"
    : [Value] extends [Date]
      ? "a constraint for dates, such as future() or check((date) => date >= start)"
      : "a constraint for this type, such as notNull()";

/** The builder of a kind that takes nothing but constraints. */
export interface Scalar<Out, In = Out> {
  <A, B, C, D, E, F, G>(
    ...constraints: AdvisedRules<AdviceFor<Out>, Out, A, B, C, D, E, F, G>
  ): Schema<Out, In, NoInfer<A & B & C & D & E & F & G>>;
  /** These exist only for the type checker, which quotes them if the builder stands where a schema should. */
  readonly "~def"?: Advice<"Call the builder, as in string() or integer()">;
  readonly "~programs"?: never;
}

export const scalar =
  (kind: SchemaKind) =>
  (...constraints: unknown[]) =>
    declare(kind, constraints);
