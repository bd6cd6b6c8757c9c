import type { FieldNode, GraphQLError, GraphQLResolveInfo } from "graphql";
import type { Arguments, ArgumentsCheck, Decision } from "./check-arguments.js";
import { copyData } from "./copy-data.js";
import { argumentsOf, type Field } from "./document.js";
import { uncheckable } from "./errors.js";
import type { MaybePromise } from "./maybe-promise.js";
import { type Input, renamedInputFinder } from "./renamed-input.js";
import { isSameData } from "./same-data.js";

/** A field where a document uses it. */
interface FieldUse {
  readonly field: Field;
  readonly node: FieldNode;
  /** Its arguments, if the executor has coerced them already. */
  readonly args?: Arguments | undefined;
}

/** Checks each use of a field in a document once per execution, however many parents it has. */
export interface FieldCheck {
  /** The decision on the arguments that the field's resolver is about to get. */
  readonly inTurn: ArgumentsCheck;
  /** The decision on a use whose turn is still to come. `info` is that of the field whose turn it is. */
  readonly ahead: (use: FieldUse, context: unknown, info: GraphQLResolveInfo) => MaybePromise<Decision>;
}

/** A decision holds only for what it was reached on: middleware can change both the arguments and the context. */
interface Reached {
  readonly args: Arguments;
  readonly context: unknown;
  readonly decision: MaybePromise<Decision>;
}

/**
 * Executors coerce variables afresh for each request, which makes them the identity of an execution. A subscription's
 * events may share them, but each has a path of its own for the one root field.
 */
export function executionOf({ operation, variableValues, path }: GraphQLResolveInfo): object {
  if (operation.operation !== "subscription") return variableValues;
  let root = path;
  while (root.prev) root = root.prev;
  return root;
}

/** Hands the use's arguments to `check`. A null variable for a non-null argument is found only now. */
export function withArguments(
  use: FieldUse,
  info: GraphQLResolveInfo,
  check: (args: Arguments) => MaybePromise<Decision>,
): MaybePromise<Decision> {
  let args: Arguments;
  try {
    args = use.args ?? argumentsOf(use.field, use.node, info);
  } catch (error) {
    return { error: error as GraphQLError, isFault: false };
  }
  return check(args);
}

/** `checked` has the arguments and input fields that `check` looks at. */
export function fieldCheck(check: ArgumentsCheck, declared: Field, checked: ReadonlySet<Input>): FieldCheck {
  const executions = new WeakMap<object, Map<FieldNode | undefined, Reached>>();
  const findRenamed = renamedInputFinder(declared, checked);

  function judge(args: Arguments, field: Field | undefined, context: unknown, info: GraphQLResolveInfo) {
    const renamed = field && findRenamed(args, field);
    if (!renamed) return check(args, context, info);
    const problem = `${field.name}: ${renamed.name} replaces a constrained input. Rename it before transform, not after`;
    return uncheckable(problem);
  }

  function recall(node: FieldNode | undefined, context: unknown, info: GraphQLResolveInfo): Reached | undefined {
    const reached = executions.get(executionOf(info))?.get(node);
    return reached?.context === context ? reached : undefined;
  }

  function remember(node: FieldNode | undefined, reached: Reached, info: GraphQLResolveInfo) {
    const execution = executionOf(info);
    executions.set(execution, (executions.get(execution) ?? new Map()).set(node, reached));
    return reached.decision;
  }

  return {
    inTurn(args, context, info) {
      // A resolver that is called by hand, as in a unit test, may get only a part of `info`.
      const node = info.fieldNodes?.[0];
      const reached = node && recall(node, context, info);
      if (reached && isSameData(reached.args, args)) return reached.decision;
      const decision = judge(args, info.parentType?.getFields()[info.fieldName], context, info);
      return info.path.prev === undefined ? decision : remember(node, { args: { ...args }, context, decision }, info);
    },
    ahead: (use, context, info) =>
      recall(use.node, context, info)?.decision ??
      withArguments(use, info, (args) =>
        // A copy, since what runs before the field's turn can change a variable in place.
        remember(use.node, { args: copyData(args), context, decision: judge(args, use.field, context, info) }, info),
      ),
  };
}
