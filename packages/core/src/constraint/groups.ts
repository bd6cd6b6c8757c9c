import { invalidDefinition } from "../errors.js";
import { assertGroups, type Group, type Sequence } from "../model/group.js";

/**
 * Declares a group. Asking for it also runs the groups that it extends. `extends` is required, so that nobody
 * switches `Default` off by accident.
 *
 * @example const OnCreate = group("OnCreate", { extends: [Default] });
 */
export function group(name: string, options: { readonly extends: readonly Group[] }): Group {
  assertGroups(`Group ${name}: "extends" ([Default] to run the ordinary rules too, [] not to)`, options?.extends);
  return Object.freeze({ kind: "group", name, extends: Object.freeze([...options.extends]) });
}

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
  return Object.freeze({ kind: "sequence", name, steps: Object.freeze(steps) });
}
