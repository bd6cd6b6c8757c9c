import { invalidDefinition } from "../errors.js";
import { standIn } from "../stage/pending.js";
import { stage } from "../stage/stage.js";
import { wrappedTraits } from "../type/wrapped.js";
import { declare, derive, Schema } from "./schema.js";
import type { StandardProps } from "./standard.js";
import type { FieldsOf, Present, Rules } from "./types.js";

/** Another library's schema, wrapped. */
export class WrappedSchema<Out, In, Services> extends Schema<Out, In, Services> {
  /** Says that the wrapped schema may return a promise. */
  async(): this {
    return derive(this, { inside: standIn, "~stage": stage });
  }
}

/**
 * Wraps a Zod, Valibot or ArkType schema, or any other Standard Schema, so that constraints can be added to it.
 * Its issues become violations with the code `schema`.
 */
export function fromStandard<In, Out, A, B, C, D, E, F, G>(
  schema: { readonly "~standard": StandardProps<In, Out> },
  ...constraints: Rules<NoInfer<Present<Out>>, NoInfer<FieldsOf<Out>>, A, B, C, D, E, F, G>
): WrappedSchema<Out, In, NoInfer<A & B & C & D & E & F & G>> {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function") invalidDefinition("fromStandard takes a Standard Schema");
  return declare(wrappedTraits, constraints, { standard }, WrappedSchema);
}
