import { execFileSync, spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { json, multipart, request, urlencoded } from "@proviso/testing/http";
import { beforeAll, describe, expect, test } from "vitest";
import { expectMessages, submit, valuesOn, visit } from "./testing/browser.js";

const NEXT = createRequire(import.meta.url).resolve("next/dist/bin/next");
const cwd = fileURLToPath(new URL("../.samples/next", import.meta.url));
const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

let origin = "";

beforeAll(async () => {
  execFileSync(process.execPath, [NEXT, "build", "--turbopack"], { cwd, env });
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  origin = await new Promise((resolve, reject) => {
    let output = "";
    server.on("exit", () => reject(new Error(`Next.js has ended: ${output}`)));
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    });
  });
  return () => server.kill();
});

const lastUser = async (page) => {
  await page.waitForURL("**/users");
  return page.locator("li").last().textContent();
};

describe.each([
  ["with JavaScript", true, "Bo"],
  ["without JavaScript", false, "Cy"],
])("the Server Action, %s", (_, javaScriptEnabled, name) => {
  test("keeps what was typed, shows errors but no warning, and then saves", async () => {
    const page = await visit(`${origin}/action`, { javaScriptEnabled });
    await submit(page, { name: " Ada", born: "2999-01-01" });
    await expectMessages(page, {
      name: "is taken",
      born: "must be a date in the past",
      "address.city": "must not be blank",
    });
    expect(await valuesOn(page)).toEqual({ name: " Ada", born: "2999-01-01", "address.city": "" });

    await submit(page, { name, born: "1990-05-17", "address.city": "Bern" });
    expect(await lastUser(page)).toBe(`${name}, 1990-05-17T00:00:00.000Z, Bern`);
  });
});

test("react-hook-form checks in the browser, shows tRPC's refusal but no warning, and then saves", async () => {
  const page = await visit(`${origin}/hook-form`);
  const calls = [];
  page.on("request", (sent) => sent.url().includes("/api/trpc") && calls.push(sent.postData()));
  await submit(page, { name: "Ada" });
  await expectMessages(page, { born: "is required", "address.city": "must not be blank" });
  expect(calls).toEqual([]);

  await submit(page, { born: "1990-05-17", "address.city": "Bern" });
  await expectMessages(page, { name: "is taken" });
  expect(calls).toEqual([expect.stringContaining('"born":["Date"]')]);

  await submit(page, { name: "Di" });
  expect(await lastUser(page)).toBe("Di, 1990-05-17T00:00:00.000Z, Bern");
});

test("the route handler reads both kinds of form, and refuses another body", async () => {
  const post = (init) => request(`${origin}/api/users`, init);
  const found = async (init) => (await post(init)).body.violations.map(({ path, message }) => [...path, message]);
  expect(await found(urlencoded("name=Ada&born=1990-05-17&address.city="))).toEqual([
    ["name", "is short"],
    ["name", "is taken"],
    ["address", "city", "must not be blank"],
  ]);
  expect(await found(json({}))).toEqual([["is required"]]);
  const { status, body } = await post(multipart(["name", "Emmy"], ["born", "1990-05-17"], ["address[city]", "Bern"]));
  expect([status, body]).toEqual([201, { name: "Emmy", born: "1990-05-17T00:00:00.000Z", address: { city: "Bern" } }]);
});

test("the browser's bundle has the schema, but not its look-up", () => {
  const folder = join(cwd, ".next/static");
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  const code = scripts.map((name) => readFileSync(join(folder, name), "utf8")).join();
  expect([code.includes('"is short"'), code.includes('"is taken"')]).toEqual([true, false]);
});

test("the small recipes work on real inputs", async () => {
  const page = await visit(`${origin}/fields`);
  const expectText = (selector, text) => expect.poll(() => page.textContent(selector), { timeout: 20_000 }).toBe(text);
  const choose = (...names) =>
    page
      .getByLabel("Photos")
      .setInputFiles(names.map((name) => ({ name, mimeType: "image/png", buffer: Buffer.from("x") })));

  await page.getByLabel("Price").fill("1.234,5");
  await choose("a.png", "b.png", "c.png");
  await page.getByText("Check").click();
  await expectText("output", '["price","photos"]');

  await page.getByLabel("Price").fill("12,5");
  await choose("a.png");
  await page.getByText("Check").click();
  await expectText("output", '{"price":12.5,"photos":["a.png"]}');

  await page.getByLabel("Note").fill("ab\ncd");
  await page.getByText("Send").click();
  await expectText("output", '{"note":"ab\\ncd"}');

  await expectText("#pages", "1");
  await page.click("#pages");
  await expectText("#pages", "1,2");
});
