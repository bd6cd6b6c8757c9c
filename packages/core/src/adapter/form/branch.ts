import { isEmptyUpload } from "../../value/kind.js";
import { isPlainObject } from "../../value/property.js";
import type { Expected } from "../expected.js";
import { APPEND, type Step, stepsOf, unquoted } from "./field-name.js";
import { Place } from "./place.js";

/** Bounds the recursion. It is above the default depth limit, so that a run still sees, and reports, what is too deep. */
export const MAX_DEPTH = 512;

/** All that was sent under one name. */
export interface Branch {
  /** From `name=…`. */
  readonly values: unknown[];
  /** From `name[]=…`. */
  appended?: Branch[];
  /** The one item of `appended` that every `name[][key]=…` goes to, as in Express's extended parser. */
  row?: Branch;
  /** From `name[key]=…`. A map, so that `__proto__` is a key like any other and a huge index allocates nothing. */
  keyed?: Map<string, Branch>;
}

function enter(branch: Branch, key: string): Branch {
  branch.keyed ??= new Map();
  const child = branch.keyed.get(key) ?? { values: [] };
  branch.keyed.set(key, child);
  return child;
}

function append(branch: Branch): Branch {
  const child = { values: [] };
  branch.appended ??= [];
  branch.appended.push(child);
  return child;
}

function rowOf(branch: Branch): Branch {
  branch.row ??= append(branch);
  return branch.row;
}

/** Takes apart what a parser has nested already, so that other fields can join it. */
function add(branch: Branch, value: unknown, depth: number, opened: Set<unknown>): void {
  // One that is met again stays whole: shared and circular objects would otherwise multiply, before any limit sees them.
  if (depth >= MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value)) || opened.has(value)) {
    branch.values.push(value);
    return;
  }
  opened.add(value);
  // Entries, because a parser may have made a sparse array of any length.
  const entries = Object.entries(value);
  if (!Array.isArray(value)) branch.keyed ??= new Map();
  else if (entries.length === value.length) branch.appended ??= [];
  for (const [key, item] of entries) {
    // Express's extended parser stops at a depth, and leaves the rest of a name as one key, such as `[f][g]`.
    const rest = key.startsWith("[") ? stepsOf(`_${key}`, MAX_DEPTH - depth).slice(1) : [];
    if (rest.length > 0) addBelow(branch, rest, item, depth, opened);
    else add(enter(branch, unquoted(key)), item, depth + 1, opened);
  }
}

function addBelow(start: Branch, steps: readonly Step[], value: unknown, depth: number, opened: Set<unknown>): void {
  const appends = steps.at(-1) === APPEND;
  const way = appends ? steps.slice(0, -1) : steps;
  const branch = way.reduce((at, step) => (step === APPEND ? rowOf(at) : enter(at, step)), start);
  // A parser that knows no brackets gives `tag[]=a&tag[]=b` as one name with two values.
  for (const one of Array.isArray(value) && steps.includes(APPEND) ? Object.values(value) : [value]) {
    // An untouched file input is not an item. It stands for the whole list, which text binding then reads as absent.
    add(appends && !isEmptyUpload(one) ? append(branch) : branch, one, depth + steps.length, opened);
  }
}

/** Removes and returns the branch at the end of the steps, and with it each branch on the way that it leaves empty. */
function detach({ keyed }: Branch, [first, ...rest]: readonly Step[]): Branch | undefined {
  const step = first ?? "";
  const child = keyed?.get(step);
  if (!child) return undefined;
  const found = rest.length > 0 ? detach(child, rest) : child;
  if (found === child || !(child.keyed?.size || child.appended?.length || child.values.length)) keyed?.delete(step);
  return found;
}

/** Sorts fields into a tree by their names. A declared name with brackets, such as `page[size]`, stays one name. */
export function branchOf(fields: Iterable<readonly [string, unknown]>, expected: Expected): Branch {
  const place = new Place(expected);
  const declared = place.names;
  const opened = new Set<unknown>();
  const root: Branch = { values: [] };
  for (const [name, value] of fields) {
    // Express's extended parser leaves the quotes of `["first name"]`.
    const whole = [name, unquoted(name)].find((one) => declared.has(one));
    const [first, ...steps] = whole === undefined ? stepsOf(name, MAX_DEPTH, place) : [whole];
    addBelow(enter(root, first ?? ""), steps, value, 1, opened);
  }
  // A parser may have nested such a name before it came here.
  for (const name of declared) {
    if (!name.includes("[") || root.keyed?.has(name)) continue;
    const steps = stepsOf(name.replace(/\[\]$/, ""), MAX_DEPTH);
    const branch = declared.has(steps[0] ?? "") ? undefined : detach(root, steps);
    if (branch) root.keyed?.set(name, branch);
  }
  return root;
}
