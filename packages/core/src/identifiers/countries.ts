import { array } from "../schema/array.js";
import { string } from "../schema/string.js";

export const countryAttributes = { countries: array(string()).optional() };

/** A `checkAttributes` that allows only the countries for which there are rules. */
export const checkCountries =
  (known: readonly string[]) =>
  ({ countries }: { countries?: readonly string[] | undefined }): string | undefined => {
    if (countries?.length === 0) return "list at least one country, or leave countries out";
    const stray = countries?.find((country) => !known.includes(country));
    return stray === undefined
      ? undefined
      : `it has no rules for ${stray}: use ${[...new Set(known)].sort().join(", ")}`;
  };
