import { PANTRY } from "../rules/food.js";

export const typeDefs = /* GraphQL */ `
  input FridgeFoodInput {
    name: String! @constraint(notBlank: true)
    category: String! @constraint(foodCategory: {})
    quantity: Int! @constraint(foodQuantity: true)
    refrigerated: Boolean! = true
  }

  input PantryFoodInput {
    name: String! @constraint(notBlank: true)
    category: String! @constraint(foodCategory: { allowed: ${JSON.stringify(PANTRY)} })
    quantity: Int! @constraint(foodQuantity: true)
    refrigerated: Boolean! = false
  }

  type Food { id: Int!, name: String!, category: String!, quantity: Int!, refrigerated: Boolean! }

  type Query {
    languages: [String!]!
  }

  type Mutation {
    addToFridge(food: FridgeFoodInput!): Food!
    addToPantry(food: PantryFoodInput!): Food!
  }
`;
