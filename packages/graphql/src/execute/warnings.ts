import type { Violation } from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";

/**
 * Warnings are kept on `info.path`, which belongs to one call of one resolver and survives a copy of `info`. The symbol
 * is the same in every copy of this package.
 */
const WARNINGS = Symbol.for("proviso.graphql.warnings");

type PathWithWarnings = GraphQLResolveInfo["path"] & { readonly [WARNINGS]?: readonly Violation[] };

export function keepWarnings(info: GraphQLResolveInfo, found: readonly Violation[]): void {
  if (found.length > 0) Object.defineProperty(info.path, WARNINGS, { value: found, configurable: true });
}

/**
 * The warnings about the arguments of the field that is being resolved.
 *
 * @example
 * import type { GraphQLFieldResolver } from "graphql";
 * const addFood: GraphQLFieldResolver<unknown, unknown> = (_, args, context, info) => ({
 *   warnings: toWire(warningsOf(info)),
 * });
 */
export function warningsOf(info: Pick<GraphQLResolveInfo, "path">): readonly Violation[] {
  const path: PathWithWarnings | undefined = info.path;
  return path?.[WARNINGS] ?? [];
}
