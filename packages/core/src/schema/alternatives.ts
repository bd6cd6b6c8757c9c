import { invalidDefinition } from "../errors.js";
import { unionTraits } from "../type/union.js";
import { variantTraits } from "../type/variant.js";
import { type Node, nodeOf, tagsOf } from "./node.js";
import { declare, type Schema } from "./schema.js";
import type { AnySchema, FieldsOf, Input, LooseRules, Output, Present, Rules, ServicesOf } from "./types.js";

function membersOf(members: readonly AnySchema[]): Node[] {
  if (!Array.isArray(members) || members.length === 0) invalidDefinition("union and variant take a list of schemas");
  return members.map((member) => nodeOf(member, "A member of a union or variant"));
}

/** The first member that accepts the value. For objects with a tag, `variant` gives better messages. */
export function union<M extends AnySchema, A, B, C, D, E, F, G>(
  members: readonly M[],
  ...constraints: Rules<NoInfer<Present<Output<M>>>, NoInfer<FieldsOf<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>>;
export function union<M extends AnySchema, A, B, C, D, E, F, G>(
  members: readonly M[],
  ...constraints: LooseRules<NoInfer<Present<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>>;
export function union(members: readonly AnySchema[], ...constraints: unknown[]): AnySchema {
  return declare(unionTraits, constraints, { children: membersOf(members) });
}

/**
 * One of several objects, chosen by the literal or enum that each has at `tag`.
 *
 * @example variant("type", [object({ type: literal("card"), last4: string() }), object({ type: literal("cash") })])
 */
export function variant<M extends AnySchema, A, B, C, D, E, F, G>(
  tag: NoInfer<keyof Output<M> & string>,
  members: readonly M[],
  ...constraints: Rules<NoInfer<Output<M>>, NoInfer<FieldsOf<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>> {
  const schema: AnySchema = declare(variantTraits, constraints, { keys: [tag], children: membersOf(members) });
  const node = schema["~node"];
  // A lazy member may not exist yet: it is checked when the schema is first used.
  tagsOf({ ...node, children: node.children.filter(({ target }) => !target) });
  return schema as never;
}
