import { invalidDefinition } from "../errors.js";
import type { Node, SchemaKind } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";

/** The nodes of a union's or a variant's members. */
export function membersOf(members: readonly AnySchema[]): Node[] {
  if (!Array.isArray(members) || members.length === 0) invalidDefinition("union and variant take a list of schemas");
  return members.map((member) => nodeOf(member, "A member of a union or variant"));
}

export const describeMembers: NonNullable<SchemaKind["describe"]> = ({ children }, child) => ({
  members: children.map((member, index) => child(member, "members", index)),
});
