import { array, defineConstraint, integer, max, object, string } from "@proviso/core";

const foodCategory = defineConstraint({
  name: "foodCategory",
  messages: { "foodCategory.message": "must be {allowed:or}" },
  attributes: { allowed: array(string()).default(["dairy", "grain"]) },
  validatedBy: {
    string({ allowed }) {
      return (value) => allowed.includes(value.toLowerCase());
    },
  },
});

export default object({
  category: string(foodCategory()),
  // A warning refuses nothing.
  quantity: integer(max(25), max(10, { payload: { severity: "warning" } })),
});

// Choose German in the language menu.
const german = { "foodCategory.message": "muss {allowed:or} sein" };

export const options = { bundles: [{ locale: "de", messages: german }] };
