import { ValidationPipe } from "@nestjs/common";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { json } from "@proviso/testing/http";
import { objectionsTo, typesFor } from "@proviso/testing/openapi";
import { useContainer } from "class-validator";
import { beforeAll, expect, test } from "vitest";
import { create, listening } from "./testing/serve.js";
import * as before from "./testing/shop/shop.controller.js";
import * as oneMoved from "./testing/shop/shop.controller.js?copy=users";
import * as twoMoved from "./testing/shop/shop.controller.js?copy=users+catalogue";
import * as allMoved from "./testing/shop/shop.controller.js?copy=users+catalogue+orders";

const user = {
  email: " ada@example.com",
  password: "difference",
  role: "admin",
  address: { city: "Bern", zip: "3000" },
};
const product = { title: "Rye", price: { amount: 4, currency: "CHF" }, tags: ["vegan"], facts: { rye: 1 } };
const sku = "3b241101-e2bb-4255-8caf-4136c566a962";
const order = { lines: [{ sku, quantity: 1 }], payment: { kind: "card", number: "4111111111111111" }, gift: false };
const patch = (body) => ({ ...json(body), method: "PATCH" });

const ACCEPTED = [
  ["/users", json({ ...user, nickname: null, referrer: "bo" })],
  ["/users", patch({ nickname: "Ada" })],
  ["/users?limit=5&role=admin&active=true"],
  ["/invitations", json({ email: "bo@example.com", role: "member" })],
  ["/password", json({ password: "difference", confirm: "difference" })],
  ["/categories", json({ name: "a", children: [{ name: "b", children: [] }] })],
  ["/products", json(product)],
  ["/products/507f1f77bcf86cd799439011", patch({ tags: [] })],
  ["/orders", json({ ...order, deliverAt: "2030-01-01T10:00:00Z" })],
  ["/cancellations", json({})],
  [`/orders?from=2030-01-01T10:00:00Z&sku=${sku}&sku=${sku}`],
];

const REFUSED = [
  ["/users", json({ ...user, email: "taken@example.com" })],
  ["/users", json({ ...user, address: { ...user.address, floor: 1 } })],
  ["/users", patch({ email: "taken@example.com" })],
  ["/users", patch({ password: "difference" })],
  ["/users?page=0"],
  ["/users?sort=name"],
  ["/invitations", json({ email: "bo@example.com" })],
  ["/password", json({ password: "difference", confirm: "other" })],
  ["/categories", json({ name: "a", children: [{ children: [] }] })],
  ["/products", json({ ...product, price: { amount: -1, currency: "CHF" } })],
  ["/products/7", patch({})],
  ["/orders", json({ ...order, gift: true })],
  ["/orders", json({ ...order, payment: { kind: "transfer", iban: "CH00" } })],
  ["/cancellations", json({ reason: "x".repeat(201) })],
  ["/orders?from=soon"],
];

async function observe({ ShopController, providers }, proviso?) {
  const made = await create({ controllers: [ShopController], providers, options: { unknownKeys: "reject" }, proviso });
  made.app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true, transform: true }));
  useContainer({ get: (Class) => (providers.includes(Class) ? made.app.get(Class) : new Class()) });
  const description = new DocumentBuilder().build();
  const document = JSON.parse(JSON.stringify(SwaggerModule.createDocument(made.app, description)));
  const send = await listening(made);
  const answers = (requests) => Promise.all(requests.map((request) => send(...request)));
  const accepted = (await answers(ACCEPTED)).map(({ status, body }) => ({ ok: status < 300, body }));
  const refused = (await answers(REFUSED)).map(({ status }) => status);
  await made.app.close();
  return { document, accepted, refused, logged: made.logged };
}

/** The places at which the first document says something that the second does not. */
function losses(first, second, path = "") {
  if (typeof first !== "object" || first === null) {
    return first === second || (first === "number" && second === "integer") ? [] : [`${path}: ${first}`];
  }
  if (!Array.isArray(first))
    return Object.keys(first).flatMap((key) => losses(first[key], second?.[key], `${path}/${key}`));
  return first.flatMap((item, at) => {
    const partner =
      typeof item === "object" && !item.in
        ? second?.[at]
        : second?.find((one) => (one.name ?? one) === (item.name ?? item));
    return losses(item, partner, `${path}/${item.name ?? at}`);
  });
}

let original: Awaited<ReturnType<typeof observe>>;
beforeAll(async () => {
  original = await observe(before, []);
});

test("the shop on class-validator takes and refuses what it should", () => {
  expect(original.accepted.map(({ ok }) => ok)).toEqual(ACCEPTED.map(() => true));
  expect(original.refused).toEqual(REFUSED.map(() => 400));
});

test.each([
  ["its users", oneMoved],
  ["its catalogue too", twoMoved],
  ["everything", allMoved],
])("having moved %s, it answers alike and its document has lost nothing", async (_, shop) => {
  const { document, accepted, refused, logged } = await observe(shop);
  expect(accepted).toEqual(original.accepted);
  expect(refused).toEqual(original.refused);
  expect(logged).toEqual([]);
  expect(losses(original.document, document)).toEqual([]);
  expect(Object.keys(document.components.schemas).sort()).toEqual(
    Object.keys(original.document.components.schemas).sort(),
  );
  expect(document.components.schemas.UpdateUserDto.properties.nickname).toMatchObject({ minLength: 2, nullable: true });
  expect(await objectionsTo(document)).toBeUndefined();
  expect(await typesFor(document)).toContain('children: components["schemas"]["CategoryDto"][];');
});
