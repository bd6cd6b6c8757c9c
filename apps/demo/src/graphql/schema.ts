import { makeExecutableSchema } from "@graphql-tools/schema";
import { type Output, toWire } from "@proviso/core";
import { constraintDirective, toInputTypeDefs, warningsOf } from "@proviso/graphql";
import type { GraphQLResolveInfo } from "graphql";
import type { Context } from "../context.js";
import { Business } from "../rules/business.js";
import { Employee } from "../rules/employee.js";
import type { Food } from "../rules/food.js";
import { foodCategory, foodQuantity } from "../rules/food-constraints.js";
import { OnCreate, OnUpdate } from "../rules/groups.js";
import { type Guest, vipGuest } from "../rules/guest.js";
import { Line, Order } from "../rules/order.js";
import { Registration, refuseTakenName } from "../rules/registration.js";
import { atLeastOneNight, partySize, priceOf, type QuoteParameters } from "../rules/stay.js";
import { validator } from "../validator.js";
import { typeDefs } from "./type-defs.js";

// These input types are generated from their schemas, and held to them.
const inputs = {
  RegistrationInput: Registration,
  AddressInput: Registration.shape.address,
  OrderInput: Order,
  OrderLineInput: Line,
  EmployeeInput: Employee,
  BusinessInput: Business,
};

// Validators get their services from the context.
const directive = constraintDirective({
  validator,
  locale: (context: Context) => context.locale,
  constraints: [foodCategory, foodQuantity, vipGuest, partySize, atLeastOneNight],
  knownGroups: [OnCreate, OnUpdate],
  inputs,
});

const resolvers = {
  Query: {
    quote: (_: unknown, { from, to, guests }: Output<typeof QuoteParameters>) => priceOf(from, to, guests),
  },
  Mutation: {
    addToFridge: (_: unknown, args: { food: Food }, { food }: Context) => food.add("fridge", args.food),
    addToPantry: (_: unknown, args: { food: Food }, { food }: Context) => food.add("pantry", args.food),
    addGuest: (_: unknown, args: { guest: Guest }, { guests }: Context) => guests.add(args.guest),
    // In GraphQL a violation's path starts at the argument.
    register: directive.withViolations(
      async (_: unknown, args: { user: Registration }, context: Context) =>
        (await context.users.add(args.user)) ?? refuseTakenName("user"),
    ),
    placeOrder: async (_: unknown, args: { order: Order }, { orders }: Context, info: GraphQLResolveInfo) => ({
      ...(await orders.add(args.order)),
      warnings: toWire(warningsOf(info)),
    }),
    createEmployee: (_: unknown, args: { employee: Employee }, { employees }: Context) => employees.add(args.employee),
    updateEmployee: (_: unknown, args: { employee: Employee }, { employees }: Context) =>
      employees.replace(args.employee),
    addBusiness: (_: unknown, args: { business: Business }, { businesses }: Context) => businesses.add(args.business),
  },
};

export const schema = directive.transform(
  makeExecutableSchema({ typeDefs: [directive.typeDefs, toInputTypeDefs(inputs), typeDefs], resolvers }),
);
