import { type FieldNode, GraphQLError, type GraphQLResolveInfo, isNonNullType, Kind, locatedError } from "graphql";
import type { Settings } from "../options.js";
import { ACCEPTED, type Arguments, type ArgumentsCheck, type Decision, type Refused } from "./check-arguments.js";
import type { CheckRegistry } from "./check-registry.js";
import { collectFields } from "./document.js";
import { fault, notRun } from "./errors.js";
import { executionOf, withArguments } from "./field-check.js";
import type { LookAhead } from "./look-ahead.js";
import { allOf, andThen, type MaybePromise } from "./maybe-promise.js";

interface RootField {
  readonly key: string;
  readonly node: FieldNode;
  readonly decision: Decision;
}

/** What the first root field to be resolved has found out about them all. */
interface Review {
  readonly refused: readonly (RootField & { readonly decision: Refused })[];
  /** The keys of the fields that have had their turn. */
  readonly done: Set<string>;
}

function isAloneAtRoot({ operation }: GraphQLResolveInfo): boolean {
  const { selections } = operation.selectionSet;
  return selections.length === 1 && selections[0]?.kind === Kind.FIELD;
}

/** The error of a field that is held back only by the others. */
function heldBack(
  { refused, done }: Review,
  context: unknown,
  info: GraphQLResolveInfo,
  settings: Settings,
): Refused | undefined {
  const first = refused[0];
  if (!first) return undefined;
  // An error in a non-null field ends the execution, so this is the last chance to say what was wrong.
  const untold = isNonNullType(info.returnType) && refused.find(({ key }) => !done.has(key));
  const asHeldBack = refused.some(({ decision }) => decision.isFault)
    ? {}
    : ({ violations: [], heldBack: true } as const);
  if (untold) {
    const { error, isFault } = untold.decision;
    return { error: locatedError(error, untold.node, [untold.key]), isFault, ...asHeldBack };
  }
  if (first.decision.isFault) {
    const message = `Not run, because the arguments of ${first.key} could not be checked`;
    return { isFault: true, error: new GraphQLError(message, { extensions: { code: "INTERNAL_SERVER_ERROR" } }) };
  }
  try {
    return { isFault: false, error: notRun(first.key, context, settings), ...asHeldBack };
  } catch (cause) {
    return { isFault: true, error: fault(cause) };
  }
}

/**
 * Makes the root fields of a mutation stand or fall together: the first to be resolved checks them all. Returns a
 * function that makes the check for a field of the mutation type from the field's own.
 */
export function allOrNothing(checks: CheckRegistry, lookAhead: LookAhead | undefined, settings: Settings) {
  const reviews = new WeakMap<object, MaybePromise<Review>>();

  function review(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Review> {
    const { parentType, operation } = info;
    const decisionOf = (key: string, nodes: readonly [FieldNode, ...FieldNode[]]): MaybePromise<Decision> => {
      const [node] = nodes;
      const field = parentType.getFields()[node.name.value];
      // `__typename` is not among the type's fields.
      if (!field) return ACCEPTED;
      const use = { field, node, args: key === info.path.key ? args : undefined };
      // A field without constraints can still have arguments that GraphQL refuses.
      const own = checks.find(parentType, field)?.ahead(use, context, info) ?? withArguments(use, info, () => ACCEPTED);
      return lookAhead ? lookAhead(own, { field, nodes }, context, info) : own;
    };
    const pending = [...collectFields(operation.selectionSet, parentType, info).fields].map(([key, nodes]) =>
      andThen(decisionOf(key, nodes), (decision): RootField => ({ key, node: nodes[0], decision })),
    );
    return andThen(allOf(pending), (fields) => ({
      refused: fields.filter((field): field is Review["refused"][number] => !!field.decision.error),
      done: new Set(),
    }));
  }

  return (own: ArgumentsCheck = () => ACCEPTED): ArgumentsCheck =>
    (args, context, info) => {
      // The mutation type can also be the type of a field, or the root of queries.
      if (info.path.prev !== undefined || info.operation.operation !== "mutation" || isAloneAtRoot(info)) {
        return own(args, context, info);
      }
      const reviewed = reviews.get(executionOf(info)) ?? review(args, context, info);
      reviews.set(executionOf(info), reviewed);
      return andThen(reviewed, (all) => {
        const key = info.path.key as string;
        all.done.add(key);
        const refusal = all.refused.find((field) => field.key === key)?.decision;
        // Passing the review is not enough: middleware may since have changed the arguments, so the field checks them too.
        return refusal ?? heldBack(all, context, info, settings) ?? own(args, context, info);
      });
    };
}
