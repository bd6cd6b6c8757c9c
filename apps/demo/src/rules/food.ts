import {
  array,
  boolean,
  defineConstraint,
  integer,
  max,
  notBlank,
  notEmpty,
  type Output,
  object,
  positiveOrZero,
  string,
} from "@proviso/core";

const FRIDGE = ["dairy", "vegetables", "beer"];
export const PANTRY = ["grains", "canned", "snacks"];

/** Made of other constraints. Each reports its own code. */
export const foodQuantity = defineConstraint({
  name: "foodQuantity",
  composedOf: () => [positiveOrZero(), max(25)],
});

/** One of the `allowed` categories, in any letter case. */
export const foodCategory = defineConstraint({
  name: "foodCategory",
  attributes: { allowed: array(string()).default(FRIDGE) },
  composedOf: () => [notEmpty()],
  validatedBy: {
    string: ({ allowed }) => {
      const known = new Set(allowed.map((one) => one.toLowerCase()));
      return (value) => known.has(value.toLowerCase());
    },
  },
});

export const FridgeFood = object({
  name: string(notBlank()),
  category: string(foodCategory()),
  quantity: integer(foodQuantity()),
  refrigerated: boolean().default(true),
});

export const PantryFood = FridgeFood.extend({
  category: string(foodCategory({ allowed: PANTRY })),
  refrigerated: boolean().default(false),
});

export type Food = Output<typeof FridgeFood>;
