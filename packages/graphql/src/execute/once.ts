import type { FieldNode, GraphQLResolveInfo } from "graphql";
import type { Check, Verdict } from "./check-arguments.js";
import type { MaybePromise } from "./maybe-promise.js";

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

/** With experimental fragment arguments, one field node can stand for different arguments. */
const hasFragmentArguments = ({ fragments }: GraphQLResolveInfo): boolean =>
  Object.values(fragments).some(({ variableDefinitions }) => variableDefinitions?.length);

/** Checks each use of a field in a document once per execution, however many parents it has. */
export function oncePerExecution(check: Check): Check {
  const executions = new WeakMap<object, Map<FieldNode | undefined, MaybePromise<Verdict>> | null>();
  return (args, context, info) => {
    if (info.path.prev === undefined) return check(args, context, info);
    const execution = executionOf(info);
    let verdicts = executions.get(execution);
    if (verdicts === undefined) {
      verdicts = hasFragmentArguments(info) ? null : new Map();
      executions.set(execution, verdicts);
    }
    const [node] = info.fieldNodes;
    const verdict = verdicts?.get(node) ?? check(args, context, info);
    verdicts?.set(node, verdict);
    return verdict;
  };
}
