import { type AnySchema, type Description, describe, formatPath, object } from "@proviso/core";
import type { Mistakes } from "./definition-error.js";

type Pair = readonly [Description, Description];

export const mayBeLeftOut = (field: Description): boolean =>
  field.optional || "default" in field || !!field.computedDefault;

/** Text by which parts of descriptions can be compared. */
export const asJson = (part: unknown): string =>
  JSON.stringify(part, (_, value) => (typeof value === "bigint" || value instanceof RegExp ? `${value}` : value));

export class PairSet {
  readonly #partners = new Map<object, Set<object>>();

  has(a: object, b: object): boolean {
    return !!this.#partners.get(a)?.has(b);
  }

  /** False if it had the pair already. */
  add(a: object, b: object): boolean {
    if (this.has(a, b)) return false;
    if (!this.#partners.get(a)?.add(b)) this.#partners.set(a, new Set([b]));
    return true;
  }
}

/**
 * Compares descriptions that may lead back to themselves. `compare` looks at one pair, and gives false or the pairs that
 * have to be related too. Each is related to itself, and a pair that is found related is never compared again.
 */
export function relation(compare: (a: Description, b: Description) => false | readonly Pair[]) {
  const related = new PairSet();
  return (first: Description, second: Description): boolean => {
    const pairs: Pair[] = [[first, second]];
    const compared = new PairSet();
    // The loop reaches the pairs that it adds.
    for (const [a, b] of pairs) {
      if (a === b || related.has(a, b) || !compared.add(a, b)) continue;
      const further = compare(a, b);
      if (!further) return false;
      pairs.push(...further);
    }
    for (const [a, b] of pairs) related.add(a, b);
    return true;
  };
}

/** What a reference in the tree can refer to, by its path as `formatPath` writes it. */
function targetsIn(root: Description): Map<string, Description> {
  const targets = new Map([["", root]]);
  // The loop reaches the entries that it adds.
  for (const [path, one] of targets) {
    const add = (inner: Description | undefined, ...steps: (string | number)[]) => {
      const hasChildren =
        inner &&
        (inner.fields ?? inner.item ?? inner.items ?? inner.members ?? inner.value ?? inner.pipeline ?? inner.encoding);
      if (hasChildren) targets.set(`${path && `${path}.`}${formatPath(steps)}`, inner);
    };
    for (const key of ["item", "key", "value"] as const) add(one[key], key);
    for (const [name, field] of Object.entries(one.fields ?? {})) add(field, "fields", name);
    for (const key of ["items", "members", "pipeline"] as const) {
      for (const [position, inner] of (one[key] ?? []).entries()) add(inner, key, position);
    }
  }
  return targets;
}

/** The schemas of `inputs` as one tree, so that a type which many of them reach is not described for each. */
export class DescribedInputs {
  readonly byName: ReadonlyMap<string, Description>;
  readonly #targets: ReadonlyMap<string, Description>;

  /** What cannot be described is noted in `mistakes`, and left out. */
  constructor(inputs: Readonly<Record<string, AnySchema>>, mistakes: Mistakes) {
    let tree: Description;
    try {
      tree = describe(object(inputs));
    } catch {
      const sound = Object.entries(inputs).filter(([name, one]) => mistakes.attempt(name, () => describe(one)));
      tree = describe(object(Object.fromEntries(sound)));
    }
    this.byName = new Map(Object.entries(tree.fields ?? {}));
    this.#targets = targetsIn(tree);
  }

  /** Replaces a `reference` by what it refers to. */
  readonly follow = (one: Description): Description =>
    one.target === undefined ? one : (this.#targets.get(one.target) ?? one);

  /** Where the constraints and normalisers of a use are. A reference has its own, unless its target has a pipeline. */
  ownPartOf(one: Description): Description {
    const target = this.follow(one);
    return target.pipeline ? target : one;
  }

  /**
   * Whether `given` has every constraint, normaliser and pipeline step of `wanted`, in the same places. A description
   * does not show functions, so any two transforms count as the same.
   */
  includes(given: Description, wanted: Description): boolean {
    return this.#includesOwn(given, wanted) && this.#includesInside(this.follow(given), this.follow(wanted));
  }

  #includesOwn(given: Description, wanted: Description): boolean {
    if (given === wanted) return true;
    const [ours, theirs] = [this.ownPartOf(given), this.ownPartOf(wanted)];
    return (
      this.follow(given).type === this.follow(wanted).type &&
      theirs.constraints.every((one) =>
        ours.constraints.some((own) => own.code === one.code && asJson(own) === asJson(one)),
      ) &&
      (theirs.normalizers ?? []).every((name) => ours.normalizers?.includes(name))
    );
  }

  readonly #includesInside = relation((given, wanted) => {
    const pairs: Pair[] = [];
    const includes = (ours: Description | undefined, theirs: Description) =>
      !!ours && this.#includesOwn(ours, theirs) && pairs.push([this.follow(ours), this.follow(theirs)]) > 0;
    return (
      (wanted.pipeline ?? []).every((step, index) => includes(given.pipeline?.[index], step)) &&
      Object.entries(wanted.fields ?? {}).every(([name, field]) => includes(given.fields?.[name], field)) &&
      (wanted.members ?? []).every((member, index) => includes(given.members?.[index], member)) &&
      (!wanted.item || includes(given.item, wanted.item)) &&
      pairs
    );
  });
}
