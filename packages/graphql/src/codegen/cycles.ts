import { type GraphQLInputObjectType, getNamedType, isInputObjectType } from "graphql";

export const inputsIn = (type: GraphQLInputObjectType): GraphQLInputObjectType[] =>
  Object.values(type.getFields())
    .map((field) => getNamedType(field.type))
    .filter(isInputObjectType);

/**
 * Groups the types that contain each other, by Tarjan's algorithm. A type in no cycle is a group of its own, and each
 * group comes after those that it contains.
 */
export function inOrderOfUse(types: Iterable<GraphQLInputObjectType>): GraphQLInputObjectType[][] {
  const groups: GraphQLInputObjectType[][] = [];
  const open: GraphQLInputObjectType[] = [];
  /** A type's place in `open`, and infinity once it is in a group. */
  const places = new Map<GraphQLInputObjectType, number>();

  /** Returns the earliest place that the type leads back to. */
  function visit(type: GraphQLInputObjectType): number {
    const known = places.get(type);
    if (known !== undefined) return known;
    const place = open.push(type) - 1;
    places.set(type, place);
    let earliest = place;
    for (const inner of inputsIn(type)) earliest = Math.min(earliest, visit(inner));
    if (earliest < place) return earliest;
    const group = open.splice(place);
    for (const member of group) places.set(member, Infinity);
    groups.push(group);
    return Infinity;
  }

  for (const type of types) visit(type);
  return groups;
}
