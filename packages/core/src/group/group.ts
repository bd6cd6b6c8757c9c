import { invalidDefinition } from "../errors.js";
import type { Step } from "../plan/lanes.js";
import type { Stage } from "../stage/stage.js";

/** A named set of constraints that a caller can ask for. */
export interface Group {
  readonly kind: "group";
  readonly name: string;
  readonly extends: readonly Group[];
}

/** Groups to run in turn, stopping after the first that has an error. */
export interface Sequence {
  readonly kind: "sequence";
  readonly name: string;
  readonly steps: readonly Group[];
  /** Begins a pass through the sequence: calls `add` with each group and a new step for it. */
  readonly "~enter": (parent: Step | undefined, add: (group: Group, step: Step) => void) => void;
  readonly "~stage": Stage;
}

/** Below a schema that has this conversion, a request for `from` runs `to` instead. */
export interface GroupConversion {
  readonly from: Group;
  readonly to: Group | Sequence;
}

/** Throws unless `list` holds only groups or, where they are allowed, sequences. */
export function assertGroups(where: string, list: unknown, sequences?: "or sequences"): void {
  const fits = (item?: Group | Sequence) => item?.kind === "group" || (sequences && item?.["~stage"]);
  if (!Array.isArray(list) || !list.every(fits)) {
    invalidDefinition(`${where} takes a list of groups made by group(), ${sequences ?? "not sequences"}`);
  }
}

/** The group of every constraint, and of every request, that names none. */
export const Default: Group = Object.freeze({ kind: "group", name: "Default", extends: [] });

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
