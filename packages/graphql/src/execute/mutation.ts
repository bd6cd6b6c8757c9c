import {
  type FieldNode,
  GraphQLError,
  type GraphQLResolveInfo,
  getArgumentValues,
  isNonNullType,
  Kind,
  locatedError,
} from "graphql";
import type { Arguments, Check, Refused, Verdict } from "./check-arguments.js";
import { allOf, andThen, type MaybePromise } from "./maybe-promise.js";
import { executionOf } from "./once.js";
import { rootFieldsOf } from "./root-fields.js";

interface RootField {
  readonly key: string;
  readonly node: FieldNode;
  readonly verdict: Verdict;
}

interface Survey {
  readonly fields: ReadonlyMap<string, RootField>;
  readonly refused: readonly (RootField & { readonly verdict: Refused })[];
  /** The keys of the fields that have had their turn. */
  readonly done: Set<string>;
}

const ACCEPTED: Verdict = { converted: undefined, warnings: [] };

function isAloneAtRoot({ operation }: GraphQLResolveInfo): boolean {
  const { selections } = operation.selectionSet;
  return selections.length === 1 && selections[0]?.kind === Kind.FIELD;
}

/** The error of a field that is held back only by the others. */
function heldBack({ refused, done }: Survey, info: GraphQLResolveInfo): Refused | undefined {
  const first = refused[0];
  if (!first) return undefined;
  // An error in a non-null field ends the execution, so this is the last chance to say what was wrong.
  const untold = isNonNullType(info.returnType) && refused.find(({ key }) => !done.has(key));
  if (untold) return { ...untold.verdict, error: locatedError(untold.verdict.error, untold.node, [untold.key]) };
  const { isFault } = first.verdict;
  const reason = isFault ? "could not be checked" : "are not valid";
  const extensions = isFault ? { code: "INTERNAL_SERVER_ERROR" } : { code: "BAD_USER_INPUT", violations: [] };
  return {
    isFault,
    error: new GraphQLError(`Not run, because the arguments of ${first.key} ${reason}`, { extensions }),
  };
}

/**
 * Makes the root fields of a mutation stand or fall together: the first to be resolved checks them all. `checks` holds
 * those of the mutation type's fields that have any. Returns the check for a field of that type.
 */
export function allOrNothing(checks: ReadonlyMap<string, Check>): Check {
  const surveys = new WeakMap<object, MaybePromise<Survey>>();

  function survey(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Survey> {
    const verdictOf = (check: Check, key: string, node: FieldNode): MaybePromise<Verdict> => {
      if (key === info.path.key) return check(args, context, info);
      let coerced: Arguments;
      try {
        // A field that has a check is one of the type's.
        coerced = getArgumentValues(info.parentType.getFields()[node.name.value] as never, node, info.variableValues);
      } catch (error) {
        return { error: error as GraphQLError, isFault: false };
      }
      return check(coerced, context, info);
    };
    const pending = [...rootFieldsOf(info)].flatMap(([key, node]) => {
      const check = checks.get(node.name.value);
      return check ? [andThen(verdictOf(check, key, node), (verdict): RootField => ({ key, node, verdict }))] : [];
    });
    return andThen(allOf(pending), (fields) => ({
      fields: new Map(fields.map((field) => [field.key, field])),
      refused: fields.filter((field): field is Survey["refused"][number] => !!field.verdict.error),
      done: new Set(),
    }));
  }

  return (args, context, info) => {
    const check = checks.get(info.fieldName);
    // The mutation type can also be the type of a field, or the root of queries.
    if (info.path.prev !== undefined || info.operation.operation !== "mutation" || isAloneAtRoot(info)) {
      return check ? check(args, context, info) : ACCEPTED;
    }
    const surveyed = surveys.get(executionOf(info)) ?? survey(args, context, info);
    surveys.set(executionOf(info), surveyed);
    return andThen(surveyed, (all) => {
      const key = info.path.key as string;
      const field = all.fields.get(key);
      const own = field?.node === info.fieldNodes[0] ? field?.verdict : undefined;
      all.done.add(key);
      if (own?.error) return own;
      return heldBack(all, info) ?? own ?? check?.(args, context, info) ?? ACCEPTED;
    });
  };
}
