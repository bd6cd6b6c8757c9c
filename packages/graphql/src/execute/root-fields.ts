import {
  type FieldNode,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  isAbstractType,
  Kind,
  type NamedTypeNode,
  type SelectionSetNode,
} from "graphql";

/**
 * The root fields that an operation will execute, in order, by response key. This is the specification's
 * CollectFields, which GraphQL.js does not export.
 */
export function rootFieldsOf(info: GraphQLResolveInfo): Map<string, FieldNode> {
  const { schema, parentType, fragments, variableValues } = info;
  const fields = new Map<string, FieldNode>();
  const visited = new Set<string>();

  const applies = (condition: NamedTypeNode | undefined) => {
    const type = condition ? schema.getType(condition.name.value) : parentType;
    return type === parentType || (isAbstractType(type) && schema.isSubType(type, parentType));
  };

  const collect = ({ selections }: SelectionSetNode) => {
    for (const selection of selections) {
      if (getDirectiveValues(GraphQLSkipDirective, selection, variableValues)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, selection, variableValues)?.if === false) continue;
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        if (!fields.has(key)) fields.set(key, selection);
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        if (applies(selection.typeCondition)) collect(selection.selectionSet);
      } else if (!visited.has(selection.name.value)) {
        visited.add(selection.name.value);
        const fragment = fragments[selection.name.value];
        // Only the executor knows the values of experimental fragment arguments: such fields are checked in their turn.
        if (fragment && !fragment.variableDefinitions?.length && applies(fragment.typeCondition)) {
          collect(fragment.selectionSet);
        }
      }
    }
  };

  collect(info.operation.selectionSet);
  return fields;
}
