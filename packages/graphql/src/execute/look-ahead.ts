import {
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isObjectType,
  locatedError,
} from "graphql";
import { ACCEPTED, type ArgumentsCheck, type Decision, type Refused } from "./check-arguments.js";
import type { CheckRegistry } from "./check-registry.js";
import { collectFields, type Field } from "./document.js";
import { uncheckable } from "./errors.js";
import { allOf, andThen, type MaybePromise } from "./maybe-promise.js";

/** The names of graphql-tools' resolvers, by which that package knows them too. */
const DELEGATING = /(defaultMerged|[pP]roxying)Resolver$/;

/**
 * Whether graphql-tools stitched or wrapped the schema. Its root resolvers then run their whole selection elsewhere,
 * and nested ones only read the answer.
 */
export const delegates = (schema: GraphQLSchema): boolean =>
  !!schema.extensions.stitchingInfo ||
  Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .some((type) => Object.values(type.getFields()).some(({ resolve }) => DELEGATING.test(resolve?.name ?? "")));

/** Adds to the decision on a root field's own arguments those on all the fields that `nodes` select below it. */
export type LookAhead = (
  own: MaybePromise<Decision>,
  use: { readonly field: Field; readonly nodes: readonly FieldNode[] },
  context: unknown,
  info: GraphQLResolveInfo,
) => MaybePromise<Decision>;

/** Which type an interface or union will turn out to be is not known yet, so each counts. */
function possibleTypes({ type }: Field, { schema }: GraphQLResolveInfo): readonly GraphQLObjectType[] {
  const named = getNamedType(type);
  return isAbstractType(named) ? schema.getPossibleTypes(named) : [named].filter(isObjectType);
}

/** The error is the root field's, and its location says which field below was refused. */
const locatedAt = (node: FieldNode, decision: Decision): Decision =>
  decision.error && !decision.isFault ? { error: locatedError(decision.error, node), isFault: false } : decision;

export function lookingAhead(checks: CheckRegistry): LookAhead {
  function decisionsBelow(root: Field, nodes: readonly FieldNode[], context: unknown, info: GraphQLResolveInfo) {
    const decisions: MaybePromise<Decision>[] = [];
    const uses = nodes.map((node) => ({ field: root, node }));
    const visited = new Map<Field, Set<FieldNode>>();
    // The loop reaches the uses that it adds.
    for (const { field: parent, node: parentNode } of uses) {
      if (!parentNode.selectionSet) continue;
      for (const type of possibleTypes(parent, info)) {
        const { fields, isComplete } = collectFields(parentNode.selectionSet, type, info);
        if (!isComplete) return [uncheckable("Fragment arguments cannot be checked ahead of their execution")];
        for (const node of [...fields.values()].flat()) {
          // `__typename` is not among the type's fields.
          const field = type.getFields()[node.name.value];
          if (!field || visited.get(field)?.has(node)) continue;
          visited.set(field, (visited.get(field) ?? new Set<FieldNode>()).add(node));
          uses.push({ field, node });
          const decision = checks.find(type, field)?.ahead({ field, node }, context, info);
          if (decision) decisions.push(andThen(decision, (settled) => locatedAt(node, settled)));
        }
      }
    }
    return decisions;
  }

  return (own, { field, nodes }, context, info) =>
    andThen(own, (decision) => {
      if (decision.error) return decision;
      let below: MaybePromise<Decision>[];
      try {
        below = decisionsBelow(field, nodes, context, info);
      } catch (error) {
        // GraphQL's own error, for a null variable in `@skip` or `@include`.
        return { error: error as Error, isFault: false };
      }
      return andThen(allOf(below), (all) => all.find((one): one is Refused => !!one.error) ?? decision);
    });
}

/** The check of a root field that also answers for its selection. */
export function checkingSelection(own: ArgumentsCheck | undefined, lookAhead: LookAhead): ArgumentsCheck {
  return (args, context, info) => {
    const decision = own ? own(args, context, info) : ACCEPTED;
    // A root type can also be the type of a field, and then the root field above has looked.
    if (info.path.prev !== undefined) return decision;
    const field = info.parentType.getFields()[info.fieldName];
    if (!field) return uncheckable(`${info.parentType} has no field ${info.fieldName}`);
    return lookAhead(decision, { field, nodes: info.fieldNodes }, context, info);
  };
}
