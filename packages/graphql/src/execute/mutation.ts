import { type FieldNode, GraphQLError, type GraphQLResolveInfo, isNonNullType, Kind, locatedError } from "graphql";
import type { Settings } from "../options.js";
import { ACCEPTED, type Arguments, type Check, type Refused, type Verdict } from "./check-arguments.js";
import type { CheckRegistry } from "./check-registry.js";
import { collectFields } from "./document.js";
import { fault, notRun } from "./errors.js";
import { executionOf, withArguments } from "./field-check.js";
import type { LookAhead } from "./look-ahead.js";
import { allOf, andThen, type MaybePromise } from "./maybe-promise.js";

interface RootField {
  readonly key: string;
  readonly node: FieldNode;
  readonly verdict: Verdict;
}

interface Survey {
  readonly refused: readonly (RootField & { readonly verdict: Refused })[];
  /** The keys of the fields that have had their turn. */
  readonly done: Set<string>;
}

function isAloneAtRoot({ operation }: GraphQLResolveInfo): boolean {
  const { selections } = operation.selectionSet;
  return selections.length === 1 && selections[0]?.kind === Kind.FIELD;
}

/** The error of a field that is held back only by the others. */
function heldBack(
  { refused, done }: Survey,
  context: unknown,
  info: GraphQLResolveInfo,
  settings: Settings,
): Refused | undefined {
  const first = refused[0];
  if (!first) return undefined;
  // An error in a non-null field ends the execution, so this is the last chance to say what was wrong.
  const untold = isNonNullType(info.returnType) && refused.find(({ key }) => !done.has(key));
  if (untold) return { ...untold.verdict, error: locatedError(untold.verdict.error, untold.node, [untold.key]) };
  if (first.verdict.isFault) {
    const message = `Not run, because the arguments of ${first.key} could not be checked`;
    return { isFault: true, error: new GraphQLError(message, { extensions: { code: "INTERNAL_SERVER_ERROR" } }) };
  }
  try {
    return { isFault: false, error: notRun(first.key, context, settings) };
  } catch (cause) {
    return { isFault: true, error: fault(cause) };
  }
}

/**
 * Makes the root fields of a mutation stand or fall together: the first to be resolved checks them all. Returns a
 * function that makes the check for a field of the mutation type from the field's own.
 */
export function allOrNothing(checks: CheckRegistry, lookAhead: LookAhead | undefined, settings: Settings) {
  const surveys = new WeakMap<object, MaybePromise<Survey>>();

  function survey(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Survey> {
    const { parentType, operation } = info;
    const verdictOf = (key: string, nodes: readonly [FieldNode, ...FieldNode[]]): MaybePromise<Verdict> => {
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
      andThen(verdictOf(key, nodes), (verdict): RootField => ({ key, node: nodes[0], verdict })),
    );
    return andThen(allOf(pending), (fields) => ({
      refused: fields.filter((field): field is Survey["refused"][number] => !!field.verdict.error),
      done: new Set(),
    }));
  }

  return (own: Check = () => ACCEPTED): Check =>
    (args, context, info) => {
      // The mutation type can also be the type of a field, or the root of queries.
      if (info.path.prev !== undefined || info.operation.operation !== "mutation" || isAloneAtRoot(info)) {
        return own(args, context, info);
      }
      const surveyed = surveys.get(executionOf(info)) ?? survey(args, context, info);
      surveys.set(executionOf(info), surveyed);
      return andThen(surveyed, (all) => {
        const key = info.path.key as string;
        all.done.add(key);
        const refusal = all.refused.find((field) => field.key === key)?.verdict;
        // The survey only ever refuses. What lets a field run is its own check, of the arguments that it really gets.
        return refusal ?? heldBack(all, context, info, settings) ?? own(args, context, info);
      });
    };
}
