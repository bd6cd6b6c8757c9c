import { invalidDefinition } from "../errors.js";
import { fact } from "../value/fact.js";

/** A named set of constraints that a caller can ask for. */
export interface Group {
  /** Tells it from a sequence. */
  readonly kind: "group";
  /** What `describe` and SDL call it. */
  readonly name: string;
  /** The groups that also run when it is asked for. */
  readonly extends: readonly Group[];
}

/** Groups to run in turn, stopping after the first that has an error. */
export interface Sequence {
  /** Tells it from a group. */
  readonly kind: "sequence";
  /** What SDL calls it. */
  readonly name: string;
  /** Its groups in order, with inner sequences written out. */
  readonly steps: readonly Group[];
}

/** Below a schema that has this conversion, a request for `from` runs `to` instead. */
export interface GroupConversion {
  /** The group that is asked for. */
  readonly from: Group;
  /** What runs in its place. */
  readonly to: Group | Sequence;
}

export type RequestedGroups = readonly (Group | Sequence)[];

/** A `GroupConversion` as a node holds it. */
export interface Conversion {
  readonly from: Group;
  readonly to: RequestedGroups;
}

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

/** Of a group that `group()` made: which copy of core that was. */
export const copyThatMade = /* @__PURE__ */ fact<object>("groupCopy");

const sharedDefault = /* @__PURE__ */ fact<Group>("Default");

function defaultGroup(): Group {
  const one = sharedDefault.get(globalThis) ?? Object.freeze({ kind: "group", name: "Default", extends: [] });
  sharedDefault.set(globalThis, one);
  return one;
}

/**
 * The group of every constraint, and of every request, that names none.
 *
 * @example const OnCreate = group("OnCreate", { extends: [Default] }); // runs the ordinary rules too
 */
export const Default: Group = /* @__PURE__ */ defaultGroup();

/** Within one copy of core identity decides. Between copies, each of which has run the declaration, the name does. */
export function isSameGroup(a: Group, b: Group): boolean {
  if (a === b || a.name !== b.name) return a === b;
  const [copyOfA, copyOfB] = [copyThatMade.get(a), copyThatMade.get(b)];
  // No copy has made `Default`, and a user's group of that name is another one.
  return a.name === "Default" && !(copyOfA && copyOfB) ? copyOfA === copyOfB : copyOfA !== copyOfB;
}

export const hasGroup = (groups: readonly Group[] | undefined, group: Group): boolean =>
  !!groups?.some((one) => isSameGroup(one, group));

/** Throws unless `list` holds only groups or, where they are allowed, sequences. */
export function assertGroups(where: string, list: unknown, sequences?: "or sequences"): void {
  const fits = (item?: Group | Sequence) =>
    item?.kind === "group" || (sequences && item?.kind === "sequence" && item.steps?.length > 0);
  if (!Array.isArray(list) || !list.every(fits)) {
    invalidDefinition(`${where} takes a list of groups made by group(), ${sequences ?? "not sequences"}`);
  }
}
