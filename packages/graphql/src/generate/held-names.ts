import type { Description } from "@proviso/core";
import { asJson, dereferencer, type Follow, firstVisits, includes, ownPartOf } from "../described.js";

/** What a description says of one value, without the values inside it. */
function factsOf(given: Description, follow: Follow): string {
  const { type, values, instanceOf, encoding, tag, fields = {} } = follow(given);
  const { constraints, normalizers } = ownPartOf(given, follow);
  const ofUse = [given.optional, given.nullable, given.default, given.computedDefault, given.meta];
  return asJson([type, values, instanceOf, encoding, tag, Object.keys(fields), constraints, normalizers, ofUse]);
}

const childrenOf = ({ fields = {}, item, items = [], members = [], key, value }: Description): Description[] =>
  [...Object.values(fields), item, ...items, ...members, key, value].filter((child) => child !== undefined);

/** Whether two schemas have the same fields. What is said of each as a whole may differ. */
function haveSameFields(given: Description, follow: Follow, held: Description): boolean {
  const followHeld = dereferencer(held);
  const isNew = firstVisits();
  const compare = (a: Description, b: Description): boolean => {
    if (!isNew(a, b)) return true;
    const [ours, theirs] = [childrenOf(a), childrenOf(b)];
    const isSame = (one: Description, other: Description) =>
      factsOf(one, follow) === factsOf(other, followHeld) && compare(follow(one), followHeld(other));
    return ours.length === theirs.length && ours.every((one, index) => isSame(one, theirs[index] as Description));
  };
  return asJson(Object.keys(given.fields ?? {})) === asJson(Object.keys(held.fields ?? {})) && compare(given, held);
}

/**
 * The name that `inputs` gives a nested schema. `.optional()` and the like make a new schema, so it is recognised by its
 * `id`, fields and rules. Of several that fit, the first with the most rules is taken.
 */
export function heldName(given: Description, follow: Follow, held: ReadonlyMap<string, Description>) {
  const fitting = [...held].filter(
    ([, one]) => one.meta?.id === given.meta?.id && haveSameFields(given, follow, one) && includes(given, follow, one),
  );
  const weight = ({ constraints, pipeline = [] }: Description) => constraints.length + pipeline.length;
  return fitting.sort(([, a], [, b]) => weight(b) - weight(a))[0]?.[0];
}
