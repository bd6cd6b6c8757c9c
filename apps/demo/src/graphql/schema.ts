import { makeExecutableSchema } from "@graphql-tools/schema";
import { constraintDirective } from "@proviso/graphql";
import type { Context } from "../context.js";
import { type Food, foodCategory, foodQuantity } from "../rules/food.js";
import { validator } from "../validator.js";
import { typeDefs } from "./type-defs.js";

// Validators get their services from the context.
const constraints = constraintDirective({
  validator,
  locale: (context: Context) => context.locale,
  constraints: [foodCategory, foodQuantity],
});

const resolvers = {
  Query: { languages: () => validator.locales },
  Mutation: {
    addToFridge: (_: unknown, args: { food: Food }, { food }: Context) => food.add("fridge", args.food),
    addToPantry: (_: unknown, args: { food: Food }, { food }: Context) => food.add("pantry", args.food),
  },
};

export const schema = constraints.transform(
  makeExecutableSchema({ typeDefs: [constraints.typeDefs, typeDefs], resolvers }),
);
