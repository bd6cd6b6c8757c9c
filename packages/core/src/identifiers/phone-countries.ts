// The CommonJS build of libphonenumber-js/max lacks Metadata.
import { Metadata } from "libphonenumber-js/core";
import { type CountryCode, getCountries, getCountryCallingCode } from "libphonenumber-js/max";
import allPlans from "libphonenumber-js/metadata.max.json";

/** Members of a numbering plan that libphonenumber-js has but does not declare. */
interface NumberingPlan {
  nationalPrefixForParsing(): string | undefined;
  type(name: string): { pattern(): string } | undefined;
}

/** Matches a number of one of the types, after the country's calling code or trunk prefix. */
function outlineOf(country: CountryCode, types: readonly string[]): RegExp {
  const metadata = new Metadata(allPlans);
  metadata.selectNumberingPlan(country);
  const plan = metadata.numberingPlan as unknown as NumberingPlan;
  // A plan leaves out the pattern of its mobiles where it is that of its landlines.
  const numbers = types.map((type) => plan.type(type)?.pattern() || plan.type("FIXED_LINE")?.pattern());
  const prefixes = `(?:${getCountryCallingCode(country)})?(?:${plan.nationalPrefixForParsing() || ""})?`;
  return new RegExp(`^${prefixes}(?:${numbers.join("|")})$`);
}

/**
 * Returns a function that gives the few countries in which digits may be a number of one of the types. Asking the
 * parser about every country would take milliseconds for each number.
 */
export function likelyCountries(types: readonly string[]): (digits: string) => CountryCode[] {
  const outlines = getCountries().map((country) => ({ country, outline: outlineOf(country, types) }));
  // Argentina's prefix for mobiles stands in the middle of the number, where no outline can look for it.
  return (digits) =>
    outlines.filter(({ country, outline }) => country === "AR" || outline.test(digits)).map(({ country }) => country);
}
