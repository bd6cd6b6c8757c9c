import { createServer } from "node:http";
import { notBlank, object, string, toJsonSchema } from "@proviso/core";
import { json, listen, request } from "@proviso/testing/http";
import { validateInput, validateOutput } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { createOpenApiHttpHandler, generateOpenApiDocument } from "trpc-to-openapi";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Order } from "../.samples/order.js";
import { router } from "../.samples/router.js";
import { generated, withRules } from "../.samples/trpc-document.js";
import { draft, order, stockOf } from "./testing/shop.js";

const bodyOf = ({ requestBody }) => requestBody.content["application/json"].schema;

describe("@trpc/openapi", () => {
  const operation = generated.paths["/placeOrder"].post;

  it("describes the input's and the output's types, without constraints", () => {
    const input = bodyOf(operation);
    expect(input.required).toEqual(["email", "address", "items", "coupons"]);
    expect(input.properties.items.items.properties).toEqual({
      sku: { type: "string" },
      quantity: { type: ["string", "number"] },
    });
    expect(input.properties.coupons).toEqual({ type: "string" });
    const { result } = operation.responses[200].content["application/json"].schema.properties;
    expect(result.properties.data.properties.coupons).toEqual({ type: "array", items: { type: "string" } });
  });

  it("describes the violations of an error", () => {
    expect(JSON.stringify(generated.components.responses.Error)).toContain(
      '"violations":{"type":"array","items":{"$ref":"#/components/schemas/WireViolation"}}',
    );
  });

  it("has the group's rules once the body is replaced", () => {
    const { post } = withRules.paths["/placeOrder"];
    expect(bodyOf(post).properties.address.properties.city).toEqual({ type: "string", pattern: "\\S" });
    expect(post.responses).toEqual(operation.responses);
  });

  it("cannot be given the references of a named schema, which start at the document's root", () => {
    const { properties } = toJsonSchema(object({ order: Order.meta({ id: "Order" }) }));
    expect(properties.order).toEqual({ $ref: "#/$defs/Order" });
  });

  it("names a route that the router serves", async () => {
    const origin = await listen(createHTTPServer({ router, createContext: () => ({ stock: stockOf("tea", "jam") }) }));
    const url = origin + Object.keys(generated.paths)[0];
    expect((await request(url, json(draft))).body).toEqual({ result: { data: order } });
    const { body } = await request(url, json({ ...draft, address: { city: "" } }));
    expect(body.error.data.violations).toMatchObject([{ code: "notBlank", path: ["address", "city"] }]);
  });
});

describe("trpc-to-openapi", () => {
  const t = initTRPC.create();
  const published = t.procedure.meta({ openapi: { method: "POST", path: "/orders" } });
  const routerOf = (builder) => t.router({ place: builder.mutation(() => "taken") });
  const operationOf = (builder) =>
    generateOpenApiDocument(routerOf(builder), { title: "Shop", version: "1", baseUrl: "/" }).paths["/orders"].post;

  it("omits the body of validateInput", () => {
    const operation = operationOf(published.concat(validateInput(Order)).output(z.string()));
    expect(operation.operationId).toBe("place");
    expect(operation).not.toHaveProperty("requestBody");
  });

  it("still hands the body to validateInput", async () => {
    const builder = published.concat(validateInput(object({ name: string(notBlank()) }))).output(z.string());
    const origin = await listen(createServer(createOpenApiHttpHandler({ router: routerOf(builder) })));
    expect((await request(`${origin}/orders`, json({ name: "Ada" }))).body).toBe("taken");
    expect((await request(`${origin}/orders`, json({ name: " " }))).status).toBe(400);
  });

  it("throws on a schema in .input()", () => {
    expect(() => operationOf(published.input(Order).output(z.string()))).toThrow(
      "Input parser expects a Zod validator",
    );
  });

  it("throws on validateOutput", () => {
    expect(() => operationOf(published.concat(validateOutput(Order)))).toThrow("Output parser expects a Zod validator");
  });

  it("documents a Zod input, while validateInput beside it enforces the rules", async () => {
    const builder = published
      .input(z.object({ name: z.string() }))
      .concat(validateInput(object({ name: string(notBlank()) })))
      .output(z.string());
    expect(bodyOf(operationOf(builder)).properties).toEqual({ name: { type: "string" } });

    const origin = await listen(createServer(createOpenApiHttpHandler({ router: routerOf(builder) })));
    expect((await request(`${origin}/orders`, json({ name: "Ada" }))).body).toBe("taken");
    const { status, body } = await request(`${origin}/orders`, json({ name: " " }));
    expect([status, body.message]).toEqual([400, "name: must not be blank"]);
  });
});
