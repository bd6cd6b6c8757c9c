import { refuse } from "../definition-error.js";
import { LITERAL } from "./attribute-type.js";
import { OPTIONS, type Vocabulary } from "./vocabulary.js";

const argument = (name: string, type: string, description: string) =>
  `  ${JSON.stringify(description)}\n  ${name}: ${type}`;

/** The SDL that declares the directives. */
export function typeDefsOf(vocabulary: Vocabulary): string {
  const generated = [...vocabulary.values()].flatMap(({ type }) => type.definitions);
  const names = [LITERAL, "ConstraintTarget", ...generated.map((definition) => definition.split(" ")[1])];
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) refuse(`@constraint needs two types named ${repeated}: rename a constraint or an attribute`);
  const described = [...vocabulary].flatMap(([name, { type }]) =>
    type.definitions.map((definition) => `"For the argument ${name} of @constraint."\n${definition}`),
  );
  const args = [
    ...[...vocabulary].map(([name, { type, description }]) => argument(name, type.name, description)),
    ...[...OPTIONS].map(([name, [type, description]]) => argument(name, type, description)),
  ];
  return `"Rules for an argument, an input field, an input object, a scalar or a field's return value."
directive @constraint(
${args.join("\n")}
) repeatable on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | INPUT_OBJECT | FIELD_DEFINITION | SCALAR

"The groups or sequences to run for a field, or for one argument."
directive @validated(
${argument("groups", "[String!]!", "Their names, from the option knownGroups.")}
) on FIELD_DEFINITION | ARGUMENT_DEFINITION

"What a @constraint checks, where it is not the value itself."
enum ConstraintTarget {
  "On a field: its arguments, together as one object."
  ARGUMENTS
  "On a list: its elements, at any depth."
  ELEMENTS
}

"Any GraphQL literal."
scalar ${LITERAL}

${described.join("\n\n")}
`;
}
