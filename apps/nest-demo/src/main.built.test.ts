import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { json, request } from "@proviso/testing/http";
import { beforeAll, expect, test } from "vitest";

let origin: string;
const send = (path, init) => request(origin + path, init);

// The built app, in a process of its own, as `npm run start:nest` runs it.
beforeAll(async () => {
  const main = join(import.meta.dirname, "../dist/main.js");
  const app = spawn(process.execPath, [main], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [greeting] = await once(app.stdout, "data");
  [origin] = /http:[^ ]+(?=\/docs)/.exec(greeting);
  return () => app.kill();
}, 60_000);

const milk = { name: " milk ", category: "Dairy", quantity: 2 };
const ann = {
  username: "Ann",
  email: "ann@example.com",
  password: "Correct-horse-7",
  confirmPassword: "Correct-horse-7",
};

test("the fridge and the pantry each keep an instance of their own class", async () => {
  await send("/fridge", json(milk));
  await send("/pantry", json({ name: "rice", category: "grains", quantity: 1 }));
  expect((await send("/fridge")).body).toEqual([
    { name: "milk", category: "dairy", quantity: 2, label: "2 × milk, keep cold" },
  ]);
  expect((await send("/pantry?limit=1")).body).toMatchObject([{ label: "1 × rice, keep dry" }]);
  expect((await send("/pantry?limit=0")).found).toEqual([["query", "limit", "range"]]);
});

test("the pantry has its own categories, and the fridge's other rules", async () => {
  const { status, body } = await send("/pantry", json({ ...milk, quantity: 30 }));
  expect([status, body.detail]).toEqual([
    400,
    "category: must be grains, canned, or snacks; quantity: must be between 0 and 25",
  ]);
});

test("a username is given once, and looked up only if the rest is valid", async () => {
  expect(await send("/users", json(ann))).toMatchObject({
    status: 201,
    text: '{"username":"ann","email":"ann@example.com"}',
  });
  const again = await send("/users", json(ann, { "accept-language": "de" }));
  expect([again.status, again.body.detail]).toEqual([409, "username: ist bereits vergeben"]);
  expect((await send("/users", json({ ...ann, confirmPassword: "" }))).found).toEqual([
    ["body", "confirmPassword", "fieldsMatch"],
  ]);
});

test("Swagger shows the constraints", async () => {
  const { paths, components } = (await send("/docs-json")).body;
  expect(paths["/pantry"].post.requestBody.content["application/json"].schema.$ref).toBe(
    "#/components/schemas/PantryFood",
  );
  expect(components.schemas.PantryFood.properties.quantity).toMatchObject({
    minimum: 0,
    maximum: 25,
  });
  expect((await send("/docs")).status).toBe(200);
});
