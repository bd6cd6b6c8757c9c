import * as p from "@proviso/core";
import { classOf, field, rules, schemaOf } from "@proviso/core/classes";
import { json, urlencoded } from "@proviso/testing/http";
import { describe, expect, test } from "vitest";
import { validateRequest } from "./index.js";
import { serve, versions } from "./testing/serve.js";

class Line {
  @field(p.integer(p.min(1))) quantity!: number;
}

@rules(p.check((order) => order.total() <= 10, { code: "total" }))
class Order {
  @field(p.string(p.trim(), p.email())) email!: string;
  @field(p.array(schemaOf(Line))) lines!: Line[];
  total() {
    return this.lines.reduce((sum, { quantity }) => sum + quantity, 0);
  }
}

class Page extends classOf(p.object({ page: p.integer(p.min(1)).default(1) })) {
  get offset() {
    return (this.page - 1) * 20;
  }
}

class Broken extends Line {
  constructor() {
    super();
    throw new Error("password=hunter2");
  }
}

describe.each(versions)("Express $version", ({ express }) => {
  const start = () =>
    serve(express, (app) => {
      app.post("/orders", validateRequest({ query: schemaOf(Page), body: schemaOf(Order) }), ({ query, body }, res) =>
        res.json({ offset: query.offset, total: body.total(), body }),
      );
      app.post("/broken", validateRequest({ body: schemaOf(Broken) }), (_req, res) => res.end());
    });

  test("the handler gets instances, from JSON, a form and the query", async () => {
    const send = await start();
    const body = { email: "ada@example.com", lines: [{ quantity: 2 }] };
    const fromJson = await send("/orders?page=3", json({ ...body, email: " ada@example.com", isAdmin: true }));
    expect(fromJson.body).toEqual({ offset: 40, total: 2, body });
    const fromForm = await send("/orders", urlencoded("email=ada@example.com&lines[0][quantity]=2"));
    expect(fromForm.body).toEqual({ offset: 0, total: 2, body });
  });

  test("the rules of fields and of the class are in one answer", async () => {
    const { status, found } = await (await start())("/orders?page=0", json({ email: "a", lines: [{ quantity: 11 }] }));
    expect(status).toBe(400);
    expect(found).toEqual([
      ["query", "page", "min"],
      ["body", "email", "email"],
      ["body", "", "total"],
    ]);
  });

  test("a constructor that throws is a fault that the client learns nothing of", async () => {
    const { status, text } = await (await start())("/broken", json({ quantity: 1 }));
    expect(status).toBe(500);
    expect(text).not.toMatch(/hunter2/);
  });
});
