import { invalidDefinition } from "../errors.js";
import { assertGroups, copyThatMade, type Group, hasGroup, type Sequence } from "../model/group.js";

const THIS_COPY = {};

/**
 * Declares a group. Asking for it also runs the groups that it extends. `extends` is required, so that nobody
 * switches `Default` off by accident.
 *
 * @example
 * const OnUpdate = group("OnUpdate", { extends: [Default] });
 * const Employee = object({ id: integer(notNull({ groups: [OnUpdate] })).optional() });
 * validate(Employee, {}).valid; // => true
 * validate(Employee, {}, { groups: [OnUpdate] }).valid; // => false
 */
export function group(name: string, options: { readonly extends: readonly Group[] }): Group {
  assertGroups(`Group ${name}: "extends" ([Default] to run the ordinary rules too, [] not to)`, options?.extends);
  const made: Group = { kind: "group", name, extends: Object.freeze([...options.extends]) };
  copyThatMade.set(made, THIS_COPY);
  return Object.freeze(made);
}

/**
 * Declares a sequence. Each step covers the whole value, and an error in it skips the later steps.
 *
 * @throws DefinitionError if it is empty, or has a group twice
 * @example
 * const Costly = group("Costly", { extends: [] });
 * const CheapFirst = sequence("CheapFirst", [Default, Costly]);
 * const Code = string(size({ max: 8 }), pattern(/\d+/, { groups: [Costly] }));
 * validate(Code, "far too long", { groups: [CheapFirst] }).violations.map(({ code }) => code); // => ["size"]
 */
export function sequence(name: string, members: readonly (Group | Sequence)[]): Sequence {
  assertGroups(`Sequence ${name}`, members, "or sequences");
  const steps = members.flatMap((member) => (member.kind === "group" ? member : member.steps));
  const repeated = steps.find((step, index) => hasGroup(steps.slice(0, index), step));
  if (repeated) invalidDefinition(`Sequence ${name} runs ${repeated.name} twice: list each group once`);
  if (steps.length === 0) invalidDefinition(`Sequence ${name} is empty: list at least one group`);
  return Object.freeze({ kind: "sequence", name, steps: Object.freeze(steps) });
}
