import { invalidDefinition } from "../errors.js";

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
}

/** Below a schema that has this conversion, a request for `from` runs `to` instead. */
export interface GroupConversion {
  readonly from: Group;
  readonly to: Group | Sequence;
}

export type RequestedGroups = readonly (Group | Sequence)[];

/** One step of one pass through a sequence. A run makes its own, since it marks them as failed. */
export interface Step {
  readonly previous: Step | undefined;
  /** The step of an outer sequence that this one's sequence runs inside. */
  readonly outer: Step | undefined;
  /** A letter for each enclosing sequence: "BA" is the first step of a sequence inside the second step of another. */
  readonly position: string;
  /** Steps run in the alphabetical order of this text. It is empty for those that wait for nothing. */
  readonly turn: string;
  failed: boolean;
}

/** A group that is being validated, and the step of a sequence that has to be reached first. */
export interface ActiveGroup {
  readonly group: Group;
  readonly step: Step | undefined;
}

/** The group of every constraint, and of every request, that names none. */
export const Default: Group = /* @__PURE__ */ Object.freeze({ kind: "group", name: "Default", extends: [] });

/** Throws unless `list` holds only groups or, where they are allowed, sequences. */
export function assertGroups(where: string, list: unknown, sequences?: "or sequences"): void {
  const fits = (item?: Group | Sequence) =>
    item?.kind === "group" || (sequences && item?.kind === "sequence" && item.steps?.length > 0);
  if (!Array.isArray(list) || !list.every(fits)) {
    invalidDefinition(`${where} takes a list of groups made by group(), ${sequences ?? "not sequences"}`);
  }
}
