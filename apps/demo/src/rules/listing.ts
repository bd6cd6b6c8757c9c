import { array, enumOf, integer, min, notBlank, type Output, object, range, size, string } from "@proviso/core";

// A path and a query hold only text. The adapter reads "2" as a number, and a single tag as a list of one.

export const ListingParams = object({ place: enumOf(["fridge", "pantry"]) });

export const ListingQuery = object({
  page: integer(min(1)).default(1),
  limit: integer(range({ min: 1, max: 100 }))
    .default(20)
    .meta({ description: "The size of a page." }),
  tag: array(string(notBlank()), size({ max: 5 }))
    .default([])
    .meta({ description: "Lists only these categories." }),
});

export type Place = Output<typeof ListingParams>["place"];
export type ListingQuery = Output<typeof ListingQuery>;
