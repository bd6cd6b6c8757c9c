import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { integer } from "../schema/number.js";

const HEX = "[0-9a-fA-F]";

/** A version means something only in the variant of RFC 9562, so asking for one asks for that variant too. */
function sourceOf(versions: readonly number[] | undefined): string {
  const [version, variant] = versions ? [`[${versions.join("")}]`, "[89abAB]"] : [HEX, HEX];
  return `^${HEX}{8}-${HEX}{4}-${version}${HEX}{3}-${variant}${HEX}{3}-${HEX}{12}$`;
}

/** V8 runs `x{8}` as a loop with a counter, which takes twice as long as `xxxxxxxx`. */
const writtenOut = (source: string) => source.replace(/\{(\d+)\}/g, (_, count) => HEX.repeat(count - 1));

/**
 * A UUID with its hyphens, in any letter case, and of any version unless given `versions`.
 *
 * @throws DefinitionError if a version is not from 1 to 8
 * @example validate(string(uuid({ versions: [4, 7] })), "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b").valid; // => true
 */
export const uuid = defineConstraint({
  name: "uuid",
  messages: {
    "uuid.message": ({ versions }, { format }) =>
      `must be a valid UUID${versions ? ` of version ${format(versions, "or")}` : ""}`,
  },
  attributes: { versions: array(integer()).optional() },
  checkAttributes: ({ versions }) =>
    versions?.length === 0 || versions?.some((version) => version < 1 || version > 8)
      ? "list versions from 1 to 8, or leave versions out"
      : undefined,
  validatedBy: {
    string: ({ versions }) => {
      const matcher = new RegExp(writtenOut(sourceOf(versions)));
      return (value) => matcher.test(value);
    },
  },
  jsonSchema: ({ versions }) => ({ format: "uuid", ...(versions && { pattern: sourceOf(versions) }) }),
});
