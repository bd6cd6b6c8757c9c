import type { Description } from "@proviso/core";
import { asJson, type DescribedInputs, relation } from "../described.js";

const childrenOf = ({ fields = {}, item, items = [], members = [], key, value }: Description): Description[] =>
  [...Object.values(fields), item, ...items, ...members, key, value].filter((child) => child !== undefined);

const ruleCountOf = ({ constraints, pipeline = [] }: Description) => constraints.length + pipeline.length;

/**
 * Finds the name that `inputs` gives a nested schema. `.optional()` and the like make a new schema, so it is recognised by
 * its `id`, fields and rules.
 */
export class HeldNames {
  readonly #inputs: DescribedInputs;
  readonly #outlines = new Map<Description, string>();
  readonly #byOutline = new Map<string, [name: string, schema: Description][]>();

  constructor(inputs: DescribedInputs) {
    this.#inputs = inputs;
    for (const entry of [...inputs.byName].sort(([, a], [, b]) => ruleCountOf(b) - ruleCountOf(a))) {
      const outline = this.#outlineOf(entry[1]);
      if (!this.#byOutline.get(outline)?.push(entry)) this.#byOutline.set(outline, [entry]);
    }
  }

  /** Of several that fit, the first with the most rules is taken. */
  of(given: Description): string | undefined {
    const inputs = this.#inputs;
    const schema = inputs.follow(given);
    const { meta } = inputs.ownPartOf(given);
    const fits = ([, held]: [string, Description]) =>
      held.meta?.id === meta?.id && this.#haveSameFields(schema, held) && inputs.includes(given, held);
    return this.#byOutline.get(this.#outlineOf(schema))?.find(fits)?.[0];
  }

  /** What is said of each schema as a whole may differ. */
  readonly #haveSameFields = relation((a, b) => {
    if (this.#outlineOf(a) !== this.#outlineOf(b)) return false;
    const { follow } = this.#inputs;
    const theirs = childrenOf(b);
    return childrenOf(a).map((ours, index) => [follow(ours), follow(theirs[index] as Description)]);
  });

  /** What a description says of the values directly inside it, as text. */
  #outlineOf(schema: Description): string {
    const factsOf = (given: Description) => {
      const { type, values, instanceOf, encoding, tag } = this.#inputs.follow(given);
      const { constraints, normalizers } = this.#inputs.ownPartOf(given);
      const ofUse = [given.optional, given.nullable, given.default, given.computedDefault, given.meta];
      return [type, values, instanceOf, encoding, tag, constraints, normalizers, ofUse];
    };
    const children = childrenOf(schema);
    if (children.length === 0) return "";
    const outline = this.#outlines.get(schema) ?? asJson([Object.keys(schema.fields ?? {}), children.map(factsOf)]);
    this.#outlines.set(schema, outline);
    return outline;
  }
}
