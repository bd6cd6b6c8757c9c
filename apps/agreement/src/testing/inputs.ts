// An input is a list of numbers, each of which settles one choice. Zero is always the plainest, so that inputs shrink.
// None is one that GraphQL coerces in its own way: a lone item for a list, an unknown key, or text for a coerced number.
import fc from "fast-check";
import { hasCondition } from "./outlines.js";

export const choices = fc.array(fc.nat(239), { maxLength: 40, size: "max" });

const TEXTS = ["fine", "other", " fine ", "", " ", "sync", "async", "batch", "warning", "later", "across", "far"];
const DEEPEST_RECURSION = 2;

function objectFor(outline, choose, depth) {
  const object = Object.fromEntries(outline.fields.map((field, at) => [`f${at}`, sentFor(field, choose, outline)]));
  if (hasCondition(outline)) {
    object.plan = choose(["person", "company", undefined]);
    object.vat = choose(["DE1", undefined, "", "async"]);
  }
  const inner = () => objectFor(outline, choose, depth + 1);
  if (outline.recursion !== "none" && depth < DEEPEST_RECURSION && choose([false, true]))
    object[outline.recursion] = outline.recursion === "next" ? inner() : [inner(), inner()];
  return object;
}

const VALUES = {
  text: (_, choose) => choose(TEXTS),
  integer: (_, choose) => choose([0, 10, 11, 1, 2, 3, 4, 5, 6, 7]),
  choice: (_, choose) => choose(["red", "green"]),
  date: (_, choose) => choose(["2020-01-02T03:04:05Z", "2021-01-02T03:04:05Z", "2999-01-01T00:00:00Z", "never"]),
  wrapped: (_, choose) => choose([...TEXTS, "far too long"]),
  list: ({ item }, choose) => Array.from({ length: choose([1, 0, 2, 3]) }, () => sentFor(item, choose) ?? null),
  object: (outline, choose) => objectFor(outline, choose, 0),
  variant(outline, choose) {
    const side = choose(["left", "right"]);
    return { side, [side]: sentFor(outline[side], choose) };
  },
};

const ways = (counts) => Object.entries(counts).flatMap(([way, count]) => Array(count).fill(way));
const RARELY_ABSENT = ways({ value: 21, absent: 1, null: 1, mistyped: 1 });
const OFTEN_ABSENT = ways({ value: 12, absent: 9, null: 2, mistyped: 1 });

function sentFor(outline, choose, holder) {
  const way = choose(holder?.isPatch || outline.modifiers.length > 0 ? OFTEN_ABSENT : RARELY_ABSENT);
  if (way === "absent") return undefined;
  if (way === "null") return null;
  return way === "mistyped" && outline.kind !== "list" ? true : VALUES[outline.kind](outline, choose);
}

const asJson = (value) => JSON.parse(JSON.stringify(value));

/** A valid value, to be a default. */
export const sampleOf = (outline) => asJson(VALUES[outline.kind](outline, ([plainest]) => plainest));

export function inputFor(outline, numbers) {
  let next = 0;
  const choose = (options) => options[(numbers[next++] ?? 0) % options.length];
  return asJson({ strict: choose([undefined, false, true]), ...objectFor(outline, choose, 0) });
}
