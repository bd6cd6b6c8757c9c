import {
  constrained,
  defineConstraint,
  integer,
  isoDate,
  object,
  ordered,
  positive,
  range,
  string,
  type Validator,
} from "@proviso/core";

export const partySize = defineConstraint({ name: "partySize", composedOf: () => [range({ min: 1, max: 6 })] });

/** A rule across two parameters is an ordinary object-level one. */
export const atLeastOneNight = defineConstraint({
  name: "atLeastOneNight",
  composedOf: () => [ordered({ first: "from", second: "to", strict: true })],
});

// The keys name the parameters, in order.
const Dates = object({ from: string(isoDate()), to: string(isoDate()) }, atLeastOneNight());
export const QuoteParameters = Dates.extend({ guests: integer(partySize()) });

const nightsBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/** It has a bug on purpose, for the return rule to catch: the discount can be more than the price. */
export const priceOf = (from: string, to: string, guests: number) => nightsBetween(from, to) * guests * 80 - 100;

/** The service function, with its messages in one language. */
export const quoteIn = (validator: Validator, locale: string | undefined) =>
  constrained(priceOf, { parameters: QuoteParameters, returns: integer(positive()), validator, locale });

export class Stay {
  static readonly of = constrained((from: string, to: string) => new Stay(from, nightsBetween(from, to)), {
    parameters: Dates,
    returns: object({ nights: integer(positive()) }),
  });

  private constructor(
    readonly from: string,
    readonly nights: number,
  ) {}
}
