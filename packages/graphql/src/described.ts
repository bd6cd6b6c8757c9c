import { type Description, formatPath, type Path } from "@proviso/core";

/** Replaces a `reference` by what it refers to. */
export type Follow = (description: Description) => Description;

const followers = new WeakMap<Description, Follow>();

/** Follows the references of one tree. */
export function dereferencer(root: Description): Follow {
  const known = followers.get(root);
  if (known) return known;
  const byPath = new Map<string, Description>();
  const index = (one: Description, path: Path) => {
    byPath.set(formatPath(path), one);
    for (const key of ["item", "key", "value"] as const) if (one[key]) index(one[key], [...path, key]);
    for (const [name, field] of Object.entries(one.fields ?? {})) index(field, [...path, "fields", name]);
    for (const key of ["items", "members", "pipeline"] as const) {
      for (const [position, inner] of (one[key] ?? []).entries()) index(inner, [...path, key, position]);
    }
  };
  index(root, []);
  const follow: Follow = (one) => (one.target === undefined ? one : (byPath.get(one.target) ?? one));
  followers.set(root, follow);
  return follow;
}

export const mayBeLeftOut = (field: Description): boolean =>
  field.optional || "default" in field || !!field.computedDefault;

/** Returns a function that says whether it is given a pair for the first time, which ends recursion. */
export function firstVisits(): (a: object, b: object) => boolean {
  const seen = new Map<object, Set<object>>();
  return (a, b) => {
    const partners = seen.get(a) ?? new Set();
    seen.set(a, partners);
    return !partners.has(b) && !!partners.add(b);
  };
}

/** Text by which parts of descriptions can be compared. */
export const asJson = (part: unknown): string =>
  JSON.stringify(part, (_, value) => (typeof value === "bigint" || value instanceof RegExp ? `${value}` : value));

/** Where the constraints and normalisers of a use are. A reference has its own, unless its target has a pipeline. */
export const ownPartOf = (one: Description, follow: Follow): Description => (follow(one).pipeline ? follow(one) : one);

/**
 * Whether `outer` has every constraint, normaliser and pipeline step of `root`, in the same places. A description does
 * not show functions, so any two transforms count as the same.
 */
export function includes(outer: Description, follow: Follow, root: Description): boolean {
  const followInner = dereferencer(root);
  const isNew = firstVisits();
  const compare = (given: Description | undefined, wanted: Description): boolean => {
    if (!given || !isNew(given, wanted)) return !!given;
    const [a, b] = [follow(given), followInner(wanted)];
    const [ownGiven, ownWanted] = [ownPartOf(given, follow), ownPartOf(wanted, followInner)];
    const constraints = ownGiven.constraints.map(asJson);
    return (
      a.type === b.type &&
      ownWanted.constraints.every((constraint) => constraints.includes(asJson(constraint))) &&
      (ownWanted.normalizers ?? []).every((name) => ownGiven.normalizers?.includes(name)) &&
      (ownWanted.pipeline ?? []).every((step, index) => compare(ownGiven.pipeline?.[index], step)) &&
      Object.entries(b.fields ?? {}).every(([name, field]) => compare(a.fields?.[name], field)) &&
      (b.members ?? []).every((member, index) => compare(a.members?.[index], member)) &&
      (!b.item || compare(a.item, b.item))
    );
  };
  return compare(outer, root);
}
