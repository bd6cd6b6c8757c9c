import { Kind, parse } from "graphql";

/** The type that the input is checked against. */
export function firstInputType(sdl: string): string {
  const first = parse(sdl).definitions.find((definition) => definition.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION);
  if (!first) throw new Error("Declare an input type. The input is checked against the first one.");
  return first.name.value;
}
