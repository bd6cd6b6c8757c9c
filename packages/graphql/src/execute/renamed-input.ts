import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  getNamedType,
  isInputObjectType,
} from "graphql";
import type { Arguments } from "./check-arguments.js";
import type { Field } from "./document.js";

/** An argument or an input field. */
export type Input = GraphQLArgument | GraphQLInputField;

const fieldsOf = (type: GraphQLNamedType): Input[] => (isInputObjectType(type) ? Object.values(type.getFields()) : []);

/** The inputs of `current` that are new, and stand where a checked one has gone. */
function successors(declared: Field, current: Field, checked: ReadonlySet<Input>): Set<Input> {
  const found = new Set<Input>();
  const visited = new Set<GraphQLNamedType>();
  const pairs: [before: readonly Input[], after: readonly Input[]][] = [[declared.args, current.args]];
  // The loop reaches the pairs that it adds.
  for (const [before, after] of pairs) {
    const byName = new Map(after.map((one) => [one.name, one]));
    for (const input of before.filter((one) => checked.has(one))) {
      const [type, kept] = [getNamedType(input.type), byName.get(input.name)];
      if (!kept) {
        for (const one of after) if (!before.some(({ name }) => name === one.name)) found.add(one);
      } else if (!visited.has(getNamedType(kept.type))) {
        visited.add(getNamedType(kept.type));
        pairs.push([fieldsOf(type), fieldsOf(getNamedType(kept.type))]);
      }
    }
  }
  return found;
}

function firstSent(value: unknown, inputs: readonly Input[], wanted: ReadonlySet<Input>): Input | undefined {
  if (typeof value !== "object" || !value || inputs.length === 0) return undefined;
  if (Array.isArray(value)) return value.map((item) => firstSent(item, inputs, wanted)).find(Boolean);
  return inputs
    .filter(({ name }) => Object.hasOwn(value, name))
    .map((input) =>
      wanted.has(input)
        ? input
        : firstSent((value as Arguments)[input.name], fieldsOf(getNamedType(input.type)), wanted),
    )
    .find(Boolean);
}

/**
 * Rules find their values by name, so an input that is renamed after `transform` would count as absent. Returns a
 * function that finds a value sent under such a name, given the field as the running schema has it.
 */
export function renamedInputFinder(declared: Field, checked: ReadonlySet<Input>) {
  const byField = new WeakMap<Field, ReadonlySet<Input>>();
  return (args: Arguments, current: Field): Input | undefined => {
    let renamed = byField.get(current);
    if (!renamed) {
      renamed = successors(declared, current, checked);
      byField.set(current, renamed);
    }
    return renamed.size > 0 ? firstSent(args, current.args, renamed) : undefined;
  };
}
