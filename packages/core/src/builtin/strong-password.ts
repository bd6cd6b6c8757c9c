import { defineConstraint } from "../constraint/define.js";
import { boolean } from "../schema/boolean.js";
import { integer } from "../schema/number.js";
import { codePoints } from "./code-points.js";

const CLASSES = [
  ["lowercase", /\p{Ll}/u],
  ["uppercase", /\p{Lu}/u],
  ["digit", /\p{Nd}/u],
  ["symbol", /[^\p{L}\p{M}\p{N}]/u],
] as const;

export type Requirement = "minLength" | (typeof CLASSES)[number][0];

/** What the message of `strongPassword` is made from. */
interface Shortfall {
  minLength: number;
  missing: Requirement[];
}

const wanted = boolean().default(true);

/**
 * At least `minLength` characters (8), with a lowercase letter, an uppercase letter, a digit and a symbol. Each class
 * can be switched off. The message names only what is missing.
 *
 * @example
 * const Password = string(strongPassword({ minLength: 12, symbol: false }));
 * validate(Password, "correct horse").violations[0]?.message; // => "must have an uppercase letter and a digit"
 */
export const strongPassword = defineConstraint({
  name: "strongPassword",
  messages: {
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format, plural }) => {
      const words = {
        minLength: `at least ${minLength} ${plural(minLength, { one: "character", other: "characters" })}`,
        lowercase: "a lowercase letter",
        uppercase: "an uppercase letter",
        digit: "a digit",
        symbol: "a symbol",
      };
      return `must have ${format(missing.map((requirement) => words[requirement]))}`;
    },
  },
  attributes: { minLength: integer().default(8), lowercase: wanted, uppercase: wanted, digit: wanted, symbol: wanted },
  checkAttributes: ({ minLength }) => (minLength < 1 ? "keep minLength at 1 or more" : undefined),
  validatedBy: {
    string: (attributes) => {
      const classes = CLASSES.filter(([name]) => attributes[name]);
      return (value, context) => {
        const missing: Requirement[] = codePoints(value) < attributes.minLength ? ["minLength"] : [];
        for (const [name, characters] of classes) if (!characters.test(value)) missing.push(name);
        if (missing.length > 0) context.addMessageParameter("missing", missing);
        return missing.length === 0;
      };
    },
  },
});
