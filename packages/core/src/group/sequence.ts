import { invalidDefinition } from "../errors.js";
import { stage } from "../stage/stage.js";
import { entering } from "../stage/steps.js";
import { assertGroups, type Group, type Sequence } from "./group.js";

/**
 * Declares a sequence. Each step covers the whole value, and an error in it skips the later steps.
 *
 * @example const CheapFirst = sequence("CheapFirst", [Default, Lookups]);
 */
export function sequence(name: string, members: readonly (Group | Sequence)[]): Sequence {
  assertGroups(`Sequence ${name}`, members, "or sequences");
  const steps = members.flatMap((member) => (member.kind === "group" ? member : member.steps));
  const repeated = steps.find((step, index) => steps.indexOf(step) < index);
  if (repeated) invalidDefinition(`Sequence ${name} runs ${repeated.name} twice: list each group once`);
  if (steps.length === 0) invalidDefinition(`Sequence ${name} is empty: list at least one group`);
  return Object.freeze({
    kind: "sequence",
    name,
    steps: Object.freeze(steps),
    "~enter": entering(steps),
    "~stage": stage,
  });
}
