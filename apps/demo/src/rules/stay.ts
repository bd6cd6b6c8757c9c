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
} from "@proviso/core";

export const partySize = defineConstraint({ name: "partySize", composedOf: () => [range({ min: 1, max: 6 })] });

/** A rule across two parameters is an ordinary object-level one. */
export const atLeastOneNight = defineConstraint({
  name: "atLeastOneNight",
  composedOf: () => [ordered({ first: "from", second: "to", strict: true })],
});

// The keys name the parameters, in order.
export const Dates = object(
  {
    from: string(isoDate()).meta({ examples: ["2030-05-01"] }),
    to: string(isoDate()).meta({ description: "At least one night after `from`.", examples: ["2030-05-04"] }),
  },
  atLeastOneNight(),
).meta({ id: "Dates" });
export const QuoteParameters = Dates.extend({ guests: integer(partySize()) }).meta({ id: "QuoteRequest" });

const nightsBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/** It has a bug on purpose, for the return rule to catch: the discount can be more than the price. */
export const priceOf = (from: string, to: string, guests: number) => nightsBetween(from, to) * guests * 80 - 100;

/** The service function. It knows no language: the adapter words its violations for each request. */
export const quote = constrained(priceOf, { parameters: QuoteParameters, returns: integer(positive()) });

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
