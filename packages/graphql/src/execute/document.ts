import {
  type FieldNode,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getArgumentValues,
  getDirectiveValues,
  isAbstractType,
  Kind,
  type NamedTypeNode,
  type SelectionSetNode,
  versionInfo,
} from "graphql";
import type { Arguments } from "./check-arguments.js";

export type Field = GraphQLField<unknown, unknown>;

/** GraphQL 17 keeps the variables beside their sources. graphql-jit passes them bare on any version. */
function variablesOf({ variableValues, operation }: GraphQLResolveInfo): GraphQLResolveInfo["variableValues"] {
  if (versionInfo.major < 17) return variableValues;
  const { coerced, sources } = variableValues as { coerced?: object; sources?: object };
  const names = (operation.variableDefinitions ?? []).map(({ variable }) => variable.name.value);
  // A document may itself declare `$coerced` and `$sources`, but then the first has its name among the sources too.
  const isWrapped = coerced && sources && (!names.includes("coerced") || Object.hasOwn(sources, "coerced"));
  return isWrapped ? variableValues : { coerced: variableValues, sources: {} };
}

/** The arguments that the document gives a field. It throws GraphQL's own error if they cannot be coerced. */
export const argumentsOf = (field: Field, node: FieldNode, info: GraphQLResolveInfo): Arguments =>
  getArgumentValues(field, node, variablesOf(info));

interface Collected {
  /** In the order of execution, by response key. */
  readonly fields: ReadonlyMap<string, readonly [FieldNode, ...FieldNode[]]>;
  /** False if a fragment with experimental fragment arguments was left out: only the executor knows their values. */
  readonly isComplete: boolean;
}

/** The fields that a selection executes on a type: the specification's CollectFields, which GraphQL.js does not export. */
export function collectFields(
  selection: SelectionSetNode,
  type: GraphQLObjectType,
  info: GraphQLResolveInfo,
): Collected {
  const { schema, fragments } = info;
  const variables = variablesOf(info);
  const fields = new Map<string, [FieldNode, ...FieldNode[]]>();
  const visited = new Set<string>();
  let isComplete = true;

  const applies = (condition: NamedTypeNode | undefined) => {
    const named = condition ? schema.getType(condition.name.value) : type;
    return named === type || (isAbstractType(named) && schema.isSubType(named, type));
  };

  const collect = ({ selections }: SelectionSetNode) => {
    for (const one of selections) {
      if (getDirectiveValues(GraphQLSkipDirective, one, variables)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, one, variables)?.if === false) continue;
      if (one.kind === Kind.FIELD) {
        const key = (one.alias ?? one.name).value;
        if (!fields.get(key)?.push(one)) fields.set(key, [one]);
      } else if (one.kind === Kind.INLINE_FRAGMENT) {
        if (applies(one.typeCondition)) collect(one.selectionSet);
      } else if (!visited.has(one.name.value)) {
        visited.add(one.name.value);
        const fragment = fragments[one.name.value];
        if (!fragment || !applies(fragment.typeCondition)) continue;
        if (fragment.variableDefinitions?.length) isComplete = false;
        else collect(fragment.selectionSet);
      }
    }
  };

  collect(selection);
  return { fields, isComplete };
}
