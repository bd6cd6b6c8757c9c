import { readFileSync } from "node:fs";

const food = readFileSync(new URL("../../src/rules/food.graphql", import.meta.url), "utf8");

export const typeDefs = /* GraphQL */ `
  # One style: @constraint names the rules, built-in and custom.

  ${food}

  input GuestInput @constraint(vipGuest: {}) {
    name: String! @constraint(notBlank: true)
    age: Int!
    email: String!
    code: String!
  }

  type Query {
    quote(
      from: String! @constraint(isoDate: true)
      to: String! @constraint(isoDate: true)
      guests: Int! @constraint(partySize: true)
    ): Int! @constraint(atLeastOneNight: true, appliesTo: ARGUMENTS) @constraint(positive: true)
  }

  # The other style: the remaining input types are generated from schemas, in schema.ts.

  type Mutation {
    addToFridge(food: FridgeFoodInput!): Food!
    addToPantry(food: PantryFoodInput!): Food!
    addGuest(guest: GuestInput!): Guest!
    register(user: RegistrationInput!): User!
    placeOrder(order: OrderInput!): Order!
    createEmployee(employee: EmployeeInput!): Employee! @validated(groups: ["OnCreate"])
    "Null if no employee has the id."
    updateEmployee(employee: EmployeeInput!): Employee @validated(groups: ["OnUpdate"])
    addBusiness(business: BusinessInput!): Business!
  }

  type Food { id: Int!, name: String!, category: String!, quantity: Int!, refrigerated: Boolean! }
  type Guest { id: Int!, name: String!, age: Int!, email: String!, code: String! }
  type User { id: Int!, username: String!, email: String! }
  type Order { id: Int!, lines: [OrderLine!]!, warnings: [Warning!]! }
  type OrderLine { product: String!, quantity: Int!, coupon: String }
  type Employee { id: Int!, firstName: String!, hireDate: String, salary: Float, email: String }
  type Business { id: Int!, code: String!, founded: String!, start: String!, end: String!, role: String! }
  type Warning { code: String!, path: [PathKey!]!, message: String!, severity: String! }

  "A field's name or a list's index."
  scalar PathKey
`;
