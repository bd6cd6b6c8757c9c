import { type AnySchema, nestFields, object, type ValidateOptions } from "@proviso/core";
import { Business } from "../rules/business.js";
import { Employee } from "../rules/employee.js";
import { FridgeFood, PantryFood } from "../rules/food.js";
import { OnCreate, OnUpdate } from "../rules/groups.js";
import { VipGuest } from "../rules/guest.js";
import { ListingParams, ListingQuery } from "../rules/listing.js";
import { OrderFields } from "../rules/order.js";
import { RegistrationFields } from "../rules/registration.js";
import { QuoteParameters } from "../rules/stay.js";
import { PdfUpload } from "../rules/upload.js";
import {
  type Call,
  type Example,
  listing,
  multipart,
  mutation,
  quoteQuery,
  registerForm,
  rest,
  trpc,
  uploadOf,
} from "./calls.js";
import * as examples from "./examples.js";

export interface Scenario {
  /** For a scenario with several routes: the heading that they share, which has its number. */
  readonly group?: string;
  readonly title: string;
  /** The page in `docs` that explains it. */
  readonly manual: string;
  readonly summary: string;
  readonly sources: readonly string[];
  readonly examples: { readonly valid: Example; readonly invalid: Example };
  /** What the browser checks, and how it gets that value from the example. */
  readonly schema: AnySchema;
  readonly options?: ValidateOptions;
  readonly read?: (example: Example) => unknown;
  readonly express: Call;
  readonly trpc?: Call;
  readonly graphql?: Call;
}

const FOOD = "id name category quantity refrigerated";
const FOOD_SOURCES = ["src/rules/food-constraints.ts", "src/rules/food.graphql", "src/rules/food.generated.ts"];
const EMPLOYEE = "id firstName hireDate salary email";

export const scenarios: readonly Scenario[] = [
  {
    group: "1. Food",
    title: "Food for the pantry",
    manual: "constraints",
    summary: "The rules are written in SDL, with two named constraints. The other three checks are generated from it.",
    sources: FOOD_SOURCES,
    examples: examples.pantry,
    schema: PantryFood,
    express: rest("POST", "/api/pantry/food"),
    trpc: trpc("pantry.add"),
    graphql: mutation("addToPantry", "food", "PantryFoodInput", FOOD),
  },
  {
    group: "1. Food",
    title: "Food for the fridge",
    manual: "constraints",
    summary: "The same two constraints, with the default list of categories.",
    sources: FOOD_SOURCES,
    examples: examples.fridge,
    schema: FridgeFood,
    express: rest("POST", "/api/fridge/food"),
    trpc: trpc("fridge.add"),
    graphql: mutation("addToFridge", "food", "FridgeFoodInput", FOOD),
  },
  {
    title: "2. A VIP guest",
    manual: "constraints",
    summary: "One object-level constraint reports each broken part at its own field.",
    sources: ["src/rules/guest.ts", "src/graphql/type-defs.ts"],
    examples: examples.guest,
    schema: VipGuest,
    express: rest("POST", "/api/guests"),
    trpc: trpc("guests.add"),
    graphql: mutation("addGuest", "guest", "GuestInput", "id name age email code"),
  },
  {
    title: "3. Registration",
    manual: "groups",
    summary: "The database is asked only once the cheap rules pass. In the valid example, try the name user_taken.",
    sources: ["src/rules/registration.ts", "src/rules/groups.ts"],
    examples: examples.registration,
    schema: RegistrationFields,
    express: rest("POST", "/api/users"),
    trpc: trpc("users.register"),
    graphql: mutation("register", "user", "RegistrationInput", "id username email"),
  },
  {
    title: "4. An order with coupons",
    manual: "async",
    summary: "One query checks every coupon (WELCOME10 and SPRING25 exist). A large quantity passes with a warning.",
    sources: ["src/rules/order.ts", "src/rules/groups.ts"],
    examples: examples.order,
    schema: OrderFields,
    express: rest("POST", "/api/orders"),
    trpc: trpc("orders.place"),
    graphql: mutation("placeOrder", "order", "OrderInput", "id warnings { code path message severity }"),
  },
  {
    group: "5. An employee",
    title: "Creating an employee",
    manual: "groups",
    summary: "Under the group OnCreate there is no id. With a hire date, the message names only what is missing.",
    sources: ["src/rules/employee.ts", "messages/ValidationMessages.properties"],
    examples: examples.newEmployee,
    schema: Employee,
    options: { groups: [OnCreate] },
    express: rest("POST", "/api/employees"),
    trpc: trpc("employees.create"),
    graphql: mutation("createEmployee", "employee", "EmployeeInput", EMPLOYEE),
  },
  {
    group: "5. An employee",
    title: "Updating an employee",
    manual: "groups",
    summary: "Under the group OnUpdate the id is needed. Without a hire date, another message replaces the default.",
    sources: ["src/rules/employee.ts", "messages/ValidationMessages.properties"],
    examples: examples.changedEmployee,
    schema: Employee,
    options: { groups: [OnUpdate] },
    express: rest("PUT", "/api/employees"),
    trpc: trpc("employees.update"),
    graphql: mutation("updateEmployee", "employee", "EmployeeInput", EMPLOYEE),
  },
  {
    title: "6. A business",
    manual: "constraints",
    summary: "A year given by value or by the clock, and a role looked up by position, name, value or description.",
    sources: ["src/rules/business.ts"],
    examples: examples.business,
    schema: Business,
    express: rest("POST", "/api/businesses"),
    trpc: trpc("businesses.add"),
    graphql: mutation("addBusiness", "business", "BusinessInput", "id code founded start end role"),
  },
  {
    title: "7. A PDF upload",
    manual: "express",
    summary: "The page makes a file from this description and uploads it. Its content decides, not its claimed type.",
    sources: ["src/rules/upload.ts"],
    examples: examples.upload,
    schema: PdfUpload,
    read: (example) => nestFields(uploadOf(example)),
    express: multipart("POST /api/documents", "/api/documents"),
    trpc: multipart("documents.upload", "/trpc/documents.upload"),
  },
  {
    title: "8. A server-rendered form",
    manual: "forms",
    summary:
      "The answer is a page: the form with its errors, or a redirect. The link at the top opens the form itself.",
    sources: ["src/express/register-form.ts", "src/rules/registration.ts"],
    examples: examples.registration,
    schema: RegistrationFields,
    express: registerForm,
  },
  {
    title: "9. A paged listing",
    manual: "changing-values",
    summary: "A path and a query are text. The handler gets numbers, lists and defaults, which the answer repeats.",
    sources: ["src/rules/listing.ts"],
    examples: examples.listing,
    schema: object({ params: ListingParams, query: ListingQuery }),
    options: { coerce: true },
    read: ({ place, query = "" }) => ({ params: { place }, query: nestFields(new URLSearchParams(String(query))) }),
    express: listing,
  },
  {
    title: "10. A constrained function",
    manual: "validating",
    summary:
      "Rules on parameters and on the result. One night for one guest meets a planted bug, which is a server fault.",
    sources: ["src/rules/stay.ts", "src/graphql/type-defs.ts"],
    examples: examples.stay,
    schema: QuoteParameters,
    express: rest("POST", "/api/quotes"),
    graphql: quoteQuery,
  },
  {
    title: "11. The team's own errors",
    manual: "express",
    summary: "One handler gives every route the team's own body. A taken name answers 409, through its payload.",
    sources: ["src/express/team-errors.ts", "src/rules/registration.ts"],
    examples: examples.takenName,
    schema: RegistrationFields,
    express: rest("POST", "/team-api/users"),
  },
];
