import type { Violation } from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";

/** By `info.path`, which belongs to one call of one resolver and survives a copy of `info`. */
const warnings = new WeakMap<object, readonly Violation[]>();

export function keepWarnings(info: GraphQLResolveInfo, found: readonly Violation[]): void {
  if (found.length > 0) warnings.set(info.path, found);
}

/** The warnings about the arguments of the field that is being resolved. */
export function warningsOf(info: Pick<GraphQLResolveInfo, "path">): readonly Violation[] {
  return warnings.get(info.path) ?? [];
}
