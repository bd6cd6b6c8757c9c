import { array, defineConstraint, max, notEmpty, positiveOrZero, string } from "@proviso/core";

/** Made of other constraints. Each reports its own code. */
export const foodQuantity = defineConstraint({
  name: "foodQuantity",
  composedOf: () => [positiveOrZero(), max(25)],
});

/** One of the `allowed` categories, in any letter case. */
export const foodCategory = defineConstraint({
  name: "foodCategory",
  attributes: { allowed: array(string()).default(["dairy", "vegetables", "beer"]) },
  composedOf: () => [notEmpty()],
  validatedBy: {
    string: ({ allowed }) => {
      const known = new Set(allowed.map((one) => one.toLowerCase()));
      return (value) => known.has(value.toLowerCase());
    },
  },
});
