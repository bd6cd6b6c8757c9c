import { boolean, integer, notBlank, object, string } from "@proviso/core";
import { foodCategory, foodQuantity } from "./food-constraints.js";

export const FridgeFoodInputSchema = object({
  name: string(notBlank()),
  category: string(foodCategory()).meta({ description: "Dairy, vegetables or beer, in any letter case." }),
  quantity: integer(foodQuantity()),
  refrigerated: boolean().default(true),
}).meta({ description: "Food for the fridge." });

export const PantryFoodInputSchema = object({
  name: string(notBlank()),
  category: string(foodCategory({ allowed: ["grains", "canned", "snacks"] })).meta({
    description: "Grains, canned or snacks, in any letter case.",
  }),
  quantity: integer(foodQuantity()),
  refrigerated: boolean().default(false),
}).meta({ description: "Food for the pantry." });
