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
  name: string(notBlank()).meta({ examples: ["snack box"] }),
  category: string(foodCategory()).meta({
    description: "Dairy, vegetables or beer, in any letter case.",
    examples: ["vegetables"],
  }),
  quantity: integer(foodQuantity()).meta({ examples: [2] }),
  refrigerated: boolean().default(true),
}).meta({ id: "FridgeFood", description: "Food for the fridge." });

export const PantryFood = FridgeFood.extend({
  category: string(foodCategory({ allowed: PANTRY })).meta({
    description: "Grains, canned or snacks, in any letter case.",
    examples: ["snacks"],
  }),
  refrigerated: boolean().default(false),
}).meta({ id: "PantryFood", description: "Food for the pantry." });

export type Food = Output<typeof FridgeFood>;
