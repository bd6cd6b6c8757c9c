import { array, enumOf, integer, isoDate, object, positive, string, union } from "@proviso/core";
import type { OperationOptions } from "@proviso/express";
import { Business } from "../rules/business.js";
import { Employee } from "../rules/employee.js";
import { FridgeFood } from "../rules/food.js";
import { VipGuest } from "../rules/guest.js";
import { ListingQuery } from "../rules/listing.js";
import { OrderFields } from "../rules/order.js";
import { Dates, QuoteParameters } from "../rules/stay.js";

const id = integer(positive()).meta({ examples: [1] });

const StoredFood = FridgeFood.extend({ id, category: string().meta({ examples: ["snacks"] }) }).meta({
  id: "StoredFood",
  description: "Food in the fridge or the pantry.",
});
const FoodPage = ListingQuery.extend({ items: array(StoredFood) }).meta({ id: "FoodPage" });
const StoredGuest = VipGuest.extend({ id }).meta({ id: "StoredGuest" });
const User = object({ id, username: string(), email: string() }).meta({ id: "User" });
const Warning = object({
  code: string(),
  path: array(union([string(), integer()])),
  message: string(),
  severity: enumOf(["warning"]),
}).meta({ id: "Warning", description: "A broken rule that did not refuse the request." });
const PlacedOrder = OrderFields.extend({ id, warnings: array(Warning) }).meta({ id: "PlacedOrder" });
const StoredEmployee = Employee.extend({ id }).meta({ id: "StoredEmployee" });
const StoredBusiness = Business.extend({ id }).meta({ id: "StoredBusiness" });
const StoredDocument = object({ id, title: string(), name: string(), size: integer() }).meta({ id: "StoredDocument" });
const Quote = object({ price: integer(positive()) }).meta({ id: "Quote" });
const Stay = object({ from: string(isoDate()), nights: integer(positive()) }).meta({ id: "Stay" });

const notFound = {
  description: "No employee has this id",
  schema: object({ title: string(), status: integer() }),
  mediaType: "application/problem+json",
};

function named<Id extends string>(all: Record<Id, OperationOptions>): Record<Id, OperationOptions> {
  for (const [operationId, operation] of Object.entries<OperationOptions>(all))
    Object.assign(operation, { operationId });
  return all;
}

/** What the OpenAPI document says about each route, beside what its schemas tell. A key is the operation's id. */
export const operations = named({
  addToFridge: { tags: ["Food"], summary: "Put food in the fridge", responses: { 201: StoredFood } },
  addToPantry: { tags: ["Food"], summary: "Put food in the pantry", responses: { 201: StoredFood } },
  listFood: { tags: ["Food"], summary: "List the food in a place", responses: { 200: FoodPage } },
  addGuest: { tags: ["People"], summary: "Add a VIP guest", responses: { 201: StoredGuest } },
  register: {
    tags: ["People"],
    summary: "Register a user",
    description: "A username that is taken is a 409.",
    responses: { 201: User },
  },
  createEmployee: { tags: ["People"], summary: "Add an employee", responses: { 201: StoredEmployee } },
  updateEmployee: {
    tags: ["People"],
    summary: "Replace an employee",
    responses: { 200: StoredEmployee, 404: notFound },
  },
  placeOrder: { tags: ["Business"], summary: "Place an order", responses: { 201: PlacedOrder } },
  addBusiness: { tags: ["Business"], summary: "Add a business", responses: { 201: StoredBusiness } },
  uploadDocument: { tags: ["Business"], summary: "Upload a PDF", responses: { 201: StoredDocument } },
  quote: { tags: ["Stays"], summary: "Ask the price of a stay", body: QuoteParameters, responses: { 200: Quote } },
  createStay: { tags: ["Stays"], summary: "Count the nights of a stay", body: Dates, responses: { 200: Stay } },
});
