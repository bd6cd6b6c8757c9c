import { defineConstraint } from "../constraint/define.js";
import { invalidDefinition } from "../errors.js";
import type { ValidatorContext } from "../model/context.js";
import type { ChecksSchema } from "../model/node.js";
import { enumOf } from "../schema/enum.js";
import { string } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { keysTo, problemWithPath, valueAt } from "./key-path.js";
import { hasRepeat, repeatsIn } from "./repeats.js";

const isSimple = (element: unknown) =>
  typeof element === "number" || (typeof element === "string" && element.length < 100);

function areDistinct(elements: readonly unknown[]): boolean {
  // A few tags or ids are the usual case. A large Set of numbers is avoided: a sender can make their hashes collide.
  if (elements.length < 100 && elements.every(isSimple)) return new Set(elements).size === elements.length;
  return !hasRepeat(elements);
}

function distinctBy({ by }: { by?: string | undefined }) {
  if (by === undefined) return areDistinct;
  const keyOf = (element: unknown) => valueAt(element, by);
  return (value: readonly unknown[]) => areDistinct(value.map(keyOf).filter((key) => !isMissing(key)));
}

/** Reports each element, or its field `by`, that repeats an earlier one. */
function reportRepeats(elements: readonly unknown[], by: string | undefined, context: ValidatorContext): boolean {
  const compared = elements
    .map((element, index) => ({ index, key: by === undefined ? element : valueAt(element, by) }))
    .filter(({ key }) => by === undefined || !isMissing(key));
  const repeats = [...repeatsIn(compared.map(({ key }) => key))].flatMap((at) => compared[at]?.index ?? []);
  for (const index of repeats) {
    context.addViolation({ path: [index, ...(by === undefined ? [] : keysTo(elements[index], by))] });
  }
  context.disableDefaultViolation();
  return repeats.length === 0;
}

const checksElements: ChecksSchema = {
  "~checkSchema": ({ by }, { type, children: [element] }) => {
    if (typeof by !== "string" || !element || (type !== "array" && type !== "set")) return;
    const problem = problemWithPath(element, by);
    if (problem !== undefined) invalidDefinition(`uniqueElements names the field ${by}: ${problem}`);
  },
};

/**
 * No two elements are structurally equal. With `by`, no two have equal values at that key or dotted path;
 * elements without one are not compared. With `reportAt: "element"`, each repeat has a violation, at its `by` field if
 * there is one.
 *
 * @throws DefinitionError where it is attached, if the elements have no field `by`
 * @example
 * const Lines = array(object({ sku: string() }), uniqueElements({ by: "sku", reportAt: "element" }));
 * validate(Lines, [{ sku: "A" }, { sku: "A" }]).violations[0]?.path; // => [1, "sku"]
 */
export const uniqueElements = defineConstraint({
  name: "uniqueElements",
  messages: {
    "uniqueElements.message": ({ by, reportAt }) => {
      if (reportAt === "element") return "is given more than once";
      return by === undefined ? "must not contain duplicates" : `must not contain two items with the same ${by}`;
    },
  },
  attributes: { by: string().optional(), reportAt: enumOf(["collection", "element"]).optional() },
  ...checksElements,
  validatedBy: {
    array: (attributes) =>
      attributes.reportAt === "element"
        ? (value, context) => reportRepeats(value, attributes.by, context)
        : distinctBy(attributes),
    set: (attributes) => {
      if (attributes.reportAt === "element")
        return (value, context) => reportRepeats([...value], attributes.by, context);
      const test = distinctBy(attributes);
      return (value) => test([...value]);
    },
  },
  jsonSchema: ({ by }) => (by === undefined ? { uniqueItems: true } : undefined),
});
