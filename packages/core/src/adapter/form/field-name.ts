import { formatPath } from "../../result/path.js";
import type { Place } from "./place.js";

/** The `[]` of a name, which adds an item. */
export const APPEND = null;

export type Step = string | typeof APPEND;

/** A key as `formatPath` quotes it, such as `"a.b"`, without its quotes. In multipart, a browser escapes them. */
export function unquoted(step: string): string {
  const quoted = step.startsWith("%22") ? step.replaceAll("%22", '"') : step;
  if (!quoted.startsWith('"') || !quoted.endsWith('"')) return step;
  try {
    const key: string = JSON.parse(quoted);
    return formatPath([key]) === key ? step : key;
  } catch {
    return step;
  }
}

/** The bracket that closes the one at `start`. A quoted key may hold brackets of its own. */
function closingBracket(name: string, start: number): number {
  const quote = ['"', "%22"].find((mark) => name.startsWith(mark, start + 1));
  const first = name.indexOf("]", start);
  if (!quote || first < 0) return first;
  let at = start + 1 + quote.length;
  while (at < name.length && !name.startsWith(quote, at)) at += name[at] === "\\" ? 2 : 1;
  const end = at + quote.length;
  return name[end] === "]" && (end === first || unquoted(name.slice(start + 1, end)).length < end - start - 1)
    ? end
    : first;
}

/**
 * Where a record's key ends in a dotted text: before the first dot that its value has a use for. So `ada@example.com.age`
 * has the key `ada@example.com`. At the root, where such names have always been keys, only a field that could not
 * belong to the key is split off.
 */
function recordKeyIn(text: string, values: Place, isRoot: boolean, isLast: boolean): string {
  const takesAnyKey = (isLast || !isRoot) && values.hasRecord;
  const takesIndex = !isRoot && values.hasList;
  for (let dot = text.indexOf("."); dot >= 0; dot = text.indexOf(".", dot + 1)) {
    const startsIndex = takesIndex && /\d/.test(text[dot + 1] ?? "");
    if (takesAnyKey || startsIndex || values.namesStarting(text, dot + 1).length > 0) {
      return text.slice(0, dot);
    }
  }
  return text;
}

/** The first key of a text that may have dots. A dot separates only after an object or a list, and the longest declared name wins. */
function firstKeyIn(text: string, place: Place, isRoot: boolean, isLast: boolean): string {
  const dot = text.indexOf(".");
  if (dot < 0) return text;
  const [declared] = [...place.namesStarting(text), ...place.items.namesStarting(text)]
    .filter((name) => name === text || place.below(name).holdsOthers)
    .sort((a, b) => b.length - a.length);
  if (declared !== undefined) return declared;
  if (place.items.holdsOthers) return text.slice(0, dot);
  return place.recordValues.holdsOthers ? recordKeyIn(text, place.recordValues, isRoot, isLast) : text;
}

/**
 * The steps of a field's name: `items[0].tags[]` gives `items`, `0`, `tags` and `APPEND`. A name that cannot be read so
 * is one step, and so is all that is left of a name after `max` steps.
 */
export function stepsOf(name: string, max: number, root?: Place): Step[] {
  const steps: Step[] = [];
  // Only a dot needs the schema.
  let place = name.includes(".") ? root : undefined;
  for (let at = 0; at < name.length; ) {
    if (steps.length >= max) return [...steps, name.slice(at)];
    let step: Step;
    if (name[at] === "[") {
      const end = closingBracket(name, at);
      if (end < 0) return [name];
      const inside = name.slice(at + 1, end);
      step = inside === "" ? APPEND : unquoted(inside);
      // A path starts with a bracket only for a quoted key, or in a list.
      if (at === 0 && (step === APPEND || (step === inside && !root?.hasList))) return [name];
      at = end + 1;
    } else {
      if (at > 0 && (name[at] !== "." || !place?.holdsOthers)) return [name];
      const start = at > 0 ? at + 1 : 0;
      const bracket = name.indexOf("[", start);
      const text = name.slice(start, bracket < 0 ? undefined : bracket);
      step = place ? firstKeyIn(text, place, at === 0, bracket < 0) : text;
      if (step === "") return [name];
      at = start + step.length;
    }
    steps.push(step);
    if (at < name.length) place = step === APPEND ? place?.items : place?.below(step);
  }
  return steps.length > 0 ? steps : [name];
}
