import type { Output } from "@proviso/core";
import { FridgeFoodInputSchema, PantryFoodInputSchema } from "./food.generated.js";

/** Adds what the API docs show and SDL cannot say: a name, and examples. It adds no rule. */
function documented(schema: typeof FridgeFoodInputSchema, id: string, exampleCategory: string) {
  const { name, category, quantity } = schema.shape;
  return schema
    .extend({
      name: name.meta({ examples: ["snack box"] }),
      category: category.meta({ examples: [exampleCategory] }),
      quantity: quantity.meta({ examples: [2] }),
    })
    .meta({ id });
}

export const FridgeFood = documented(FridgeFoodInputSchema, "FridgeFood", "vegetables");
export const PantryFood = documented(PantryFoodInputSchema, "PantryFood", "snacks");

export type Food = Output<typeof FridgeFood>;
