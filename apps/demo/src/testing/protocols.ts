import { formatPath } from "@proviso/core";
import { violationsOf } from "@proviso/trpc/client";
import { createTRPCUntypedClient, httpLink } from "@trpc/client";
import { expect } from "vitest";

const FOOD = "id name category quantity refrigerated";
const EMPLOYEE = "id firstName hireDate salary email";

/** By tRPC procedure: the route, then the mutation with its argument, input type and selection. */
const OPERATIONS = {
  "fridge.add": ["POST /api/fridge/food", "addToFridge", "food", "FridgeFoodInput", FOOD],
  "pantry.add": ["POST /api/pantry/food", "addToPantry", "food", "PantryFoodInput", FOOD],
  "guests.add": ["POST /api/guests", "addGuest", "guest", "GuestInput", "id name age email code"],
  "users.register": ["POST /api/users", "register", "user", "RegistrationInput", "id username email"],
  "orders.place": [
    "POST /api/orders",
    "placeOrder",
    "order",
    "OrderInput",
    "id warnings { code path message severity }",
  ],
  "employees.create": ["POST /api/employees", "createEmployee", "employee", "EmployeeInput", EMPLOYEE],
  "employees.update": ["PUT /api/employees", "updateEmployee", "employee", "EmployeeInput", EMPLOYEE],
  "businesses.add": ["POST /api/businesses", "addBusiness", "business", "BusinessInput", "id code founded role"],
  "documents.upload": ["POST /api/documents"],
};

export async function fetchJson(url, body, { method = "POST", headers = {} } = {}) {
  const content =
    body instanceof FormData
      ? { body, headers }
      : { body: JSON.stringify(body), headers: { "content-type": "application/json", ...headers } };
  const response = await fetch(url, { method, ...content });
  return { status: response.status, body: await response.json() };
}

export const linesOf = (violations = []) =>
  violations.map(({ path, code, message }) => [formatPath(path), code, message]);

// Each sends an input, and gives `value` if it is accepted, or else `status`, `violations` and the whole `error`.

async function express({ url }, operation, input, headers = {}) {
  const [method, path] = OPERATIONS[operation][0].split(" ");
  const { status, body } = await fetchJson(url + path, input, { method, headers });
  if (status >= 400) return { status, violations: linesOf(body.violations), error: body };
  expect(status).toBe(method === "POST" ? 201 : 200);
  return { value: body };
}

function trpc({ url }, operation, input, headers = {}) {
  return createTRPCUntypedClient({ links: [httpLink({ url: `${url}/trpc`, headers })] })
    .mutation(operation, input)
    .then(
      (value) => ({ value }),
      (error) => ({ status: error.data.httpStatus, violations: linesOf(violationsOf(error)), error: error.shape }),
    );
}

async function graphql({ url }, operation, input, headers = {}) {
  const [, field, argument, type, selection] = OPERATIONS[operation];
  const query = `mutation ($input: ${type}!) { ${field}(${argument}: $input) { ${selection} } }`;
  const { status, body } = await fetchJson(`${url}/graphql`, { query, variables: { input } }, { headers });
  const withinArgument = ({ path: [first, ...path], ...violation }) => {
    expect(first).toBe(argument);
    return { ...violation, path };
  };
  if (body.errors) {
    const [error] = body.errors;
    return { status, violations: linesOf(error.extensions.violations?.map(withinArgument)), error };
  }
  const value = body.data[field];
  return { value: value?.warnings ? { ...value, warnings: value.warnings.map(withinArgument) } : value };
}

export const protocols = { express, trpc, graphql };

/** The violations of a request, which must have left the database as it was. */
export async function refusal(send, demo, ...request) {
  const before = await demo.dump();
  const { violations } = await send(demo, ...request);
  expect(await demo.dump()).toEqual(before);
  return violations;
}
