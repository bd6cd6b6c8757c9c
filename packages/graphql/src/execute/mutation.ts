import {
  type FieldNode,
  GraphQLError,
  type GraphQLResolveInfo,
  getArgumentValues,
  isNonNullType,
  Kind,
  locatedError,
} from "graphql";
import type { Settings } from "../options.js";
import type { Arguments, Check, Refused, Verdict } from "./check-arguments.js";
import { fault, notRun } from "./errors.js";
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
 * Makes the root fields of a mutation stand or fall together: the first to be resolved checks them all. `checks` holds
 * those of the mutation type's fields that have any. Returns the check for a field of that type.
 */
export function allOrNothing(checks: ReadonlyMap<string, Check>, settings: Settings): Check {
  const surveys = new WeakMap<object, MaybePromise<Survey>>();

  function survey(args: Arguments, context: unknown, info: GraphQLResolveInfo): MaybePromise<Survey> {
    const verdictOf = (key: string, node: FieldNode): MaybePromise<Verdict> => {
      const check = checks.get(node.name.value) ?? (() => ACCEPTED);
      if (key === info.path.key) return check(args, context, info);
      const field = info.parentType.getFields()[node.name.value];
      // `__typename` is not among the type's fields.
      if (!field) return ACCEPTED;
      let coerced: Arguments;
      try {
        // Without constraints too: a null variable for a non-null argument is found only now.
        coerced = getArgumentValues(field, node, info.variableValues);
      } catch (error) {
        return { error: error as GraphQLError, isFault: false };
      }
      return check(coerced, context, info);
    };
    const pending = [...rootFieldsOf(info)].map(([key, node]) =>
      andThen(verdictOf(key, node), (verdict): RootField => ({ key, node, verdict })),
    );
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
      return heldBack(all, context, info, settings) ?? own ?? check?.(args, context, info) ?? ACCEPTED;
    });
  };
}
