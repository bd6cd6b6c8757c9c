import { createServer } from "node:http";
import { deflateSync } from "node:zlib";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import { listen } from "@proviso/testing/http";
import express from "express";
import { describe, expect, test } from "vitest";
import { useSite } from "../testing/site.js";
import SignUp from "./examples/sign-up.js";

const visit = useSite();

const fragmentOf = (state) => `#${deflateSync(JSON.stringify(state)).toString("base64url")}`;
const linkTo = (rules, input = "{}") => fragmentOf({ syntax: "typescript", rules, input, locale: "en" });
const IMPORTS = 'import { check, integer, min, object, string, tuple, unknown } from "@proviso/core";';

async function open(fragment = "", options = {}) {
  const page = await visit(`/playground.html${fragment}`, options);
  const texts = async (selector) => {
    await page.locator("#answer[aria-busy=false]").waitFor();
    return page.locator(`#answer ${selector}`).allTextContents();
  };
  const view = async (name) => {
    await page.getByRole("radio", { name, exact: true }).check();
    const [[headline], [body]] = [await texts(".headline"), await texts(".body")];
    return { headline, body };
  };
  const type = async (editor, text) => {
    await page.getByRole("textbox", { name: editor }).press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  };
  const json = async (name) => JSON.parse((await view(name)).body);
  return { page, texts, view, json, type, headline: async () => (await texts(".headline"))[0] };
}

test("the result follows the rules and the input as they are typed", async () => {
  const { texts, type, json, headline } = await open();
  expect(await texts(".path")).toEqual(["email", "age", "confirm"]);
  await type(
    "Rules",
    `${IMPORTS} const least: number = 3; export default object({ n: integer(min(least)).default(5) })`,
  );
  expect(await json("Result")).toEqual({ n: 5 });
  await type("Input", '{ "n": 2 }');
  expect(await texts(".message")).toEqual(["must be at least 3"]);
  await type("Input", "{ n");
  expect(await headline()).toMatch(/^The input is not JSON/);
});

test("every protocol answers in the chosen language", async () => {
  const { page, texts, json, view } = await open(
    linkTo(`${IMPORTS} export default object({ age: integer(min(18)) })`, '{ "age": 16 }'),
  );
  await texts("*");
  expect(await page.locator("#locale option").count()).toBe(25);
  await page.getByLabel("Language of messages").selectOption("German");
  const violation = { code: "min", path: ["age"], message: "muss mindestens 18 sein", severity: "error" };
  expect(await texts(".message")).toEqual([violation.message]);
  expect((await json("tRPC")).error.data).toMatchObject({ code: "BAD_REQUEST", violations: [violation] });
  expect((await json("HTTP")).violations).toEqual([{ in: "body", ...violation }]);
  expect((await json("GraphQL")).errors[0].extensions).toMatchObject({
    code: "BAD_USER_INPUT",
    violations: [{ ...violation, path: ["input", "age"] }],
  });
  expect((await json("JSON Schema")).properties).toMatchObject({ age: { type: "integer", minimum: 18 } });
  expect((await view("SDL")).body).toMatch(/^input Input \{[\s\S]*18[\s\S]*age: Int!/);
});

test("the HTTP answer is the one that an Express server gives", async () => {
  const url = await listen(
    express()
      .post("/submit", express.json(), validateRequest({ body: SignUp }), (req, res) => res.json(req.body))
      .use(validationErrorHandler()),
  );
  const { type, view } = await open();
  const valid = { name: " Ada ", email: "ada@example.com", age: 36, password: "12345678", confirm: "12345678" };
  for (const body of [valid, { ...valid, age: "36", name: "" }, {}].map((one) => JSON.stringify(one))) {
    const headers = { "content-type": "application/json", "accept-language": "en" };
    const response = await fetch(`${url}/submit`, { method: "POST", headers, body });
    await type("Input", body);
    const shown = await view("HTTP");
    expect(JSON.parse(shown.body)).toEqual(await response.json());
    expect(shown.headline).toContain(`: ${response.status}\n`);
    expect(shown.headline).toContain(`Content-Type: ${response.headers.get("content-type").split(";")[0]}`);
  }
});

test("every example is refused for its own reasons, and has every view", async () => {
  const { page, texts, view } = await open();
  const codes = {};
  await texts("*");
  for (const title of await page.locator("#example option:enabled").allTextContents()) {
    await page.getByLabel("Example").selectOption(title);
    for (const name of ["tRPC", "GraphQL", "HTTP", "JSON Schema", "SDL", "Result"]) {
      expect((await view(name)).headline, `${title}: ${name}`).not.toMatch(/Error|: 500/);
    }
    codes[title] = await texts(".code");
  }
  await page.getByLabel("Example").selectOption("A constraint of your own");
  await page.getByLabel("Language of messages").selectOption("German");
  expect(await texts(".message")).toContain("muss dairy oder grain sein");
  expect(await page.locator("iframe:visible").count()).toBe(0);
  expect(codes).toEqual({
    "Sign-up": ["email", "min", "fieldsMatch"],
    "A constraint of your own": ["foodCategory", "max, warning"],
    "Conditions and lists": ["min", "notBlank"],
    Groups: ["isNull"],
    "A look-up with a service": ["available"],
    Classes: ["email", "size"],
    "Rules in SDL": ["size", "ordered"],
  });
});

test("rules in SDL hold in every protocol, and switching back loses nothing", async () => {
  const { page, texts, type, json, view, headline } = await open();
  await type("Input", '{ "mine": true }');
  await page.getByLabel("Rules are written in").selectOption("sdl");
  await type("Rules", "input Seat { row: Int! @constraint(max: 30) }");
  await type("Input", '{ "row": 31 }');
  expect(await texts(".message")).toEqual(["must be at most 30"]);
  expect((await json("tRPC")).error.message).toBe("row: must be at most 30");
  expect((await json("HTTP")).detail).toBe("row: must be at most 30");
  expect((await json("JSON Schema")).properties.row.maximum).toBe(30);
  await view("Result");
  await type("Input", '{ "row": "A" }');
  expect(await headline()).toMatch(/^Refused by GraphQL:\n.*Int cannot represent/);
  await type("Input", '{ "row": 30 }');
  expect(await json("GraphQL")).toEqual({ data: { submit: { row: 30 } } });
  await type("Rules", "input Seat { row: Int! @constraint(minLength: 1) }");
  expect(await headline()).toMatch(/^DefinitionError: [\s\S]*Seat\.row/);
  await page.getByLabel("Rules are written in").selectOption("typescript");
  expect(await page.getByRole("textbox", { name: "Input" }).textContent()).toBe('{ "mine": true }');
});

test("a mistake in the rules is named", async () => {
  const { type, headline, view } = await open();
  for (const [rules, problem] of [
    ["\nconst = 1", /^Line 2 of the rules: /],
    ["const one = 1", /Export the schema/],
    ['import { strin } from "@proviso/core"; strin()', /has no export named strin$/],
    ['import { z } from "zod"; z.string()', /"zod" is not in the playground/],
    [`${IMPORTS} export default unknown(check(() => { throw new Error("down") }))`, /^ValidatorError[\s\S]*down$/],
  ]) {
    await type("Rules", rules);
    expect(await headline()).toMatch(problem);
  }
  expect((await view("HTTP")).headline).toMatch(/: 500/);

  await type("Rules", `${IMPORTS} export default object({ pair: tuple([string(), integer()]).optional() })`);
  expect((await view("GraphQL")).headline).toMatch(/^DefinitionError: [\s\S]*pair/);
  expect((await view("Result")).headline).toMatch(/^Valid/);
});

describe("the sandbox", () => {
  test("stops an endless loop while the page goes on working, and leaves no worker behind", async () => {
    const { page, type, headline } = await open(linkTo("while (true) {}"));
    expect(await headline()).toMatch(/^Stopped after 3 seconds/);
    await type("Rules", `${IMPORTS} setTimeout(() => { for (;;); }, 500); export default object({})`);
    expect(await headline()).toMatch(/^Valid/);
    // The compiler, and a runner that waits for the next edit.
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(2);
    await page.getByRole("link", { name: "Manual" }).click();
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
  });

  test("has no network, no page and no storage", async () => {
    const elsewhere = createServer(express().use((_req, res) => res.set("Access-Control-Allow-Origin", "*").end()));
    let connections = 0;
    const url = await listen(elsewhere);
    elsewhere.on("connection", () => connections++);
    const { page, json } = await open(
      linkTo(`${IMPORTS}
        const url = "${url}";
        const opened = (target) => new Promise((resolve, reject) => { target.onopen = target.onmessage = resolve; target.onerror = reject; });
        const ways = {
          fetch: () => fetch(url, { mode: "no-cors" }),
          xhr() { const request = new XMLHttpRequest(); request.open("GET", url, false); request.send(); },
          socket: () => opened(new WebSocket(url.replace("http", "ws"))),
          events: () => opened(new EventSource(url)),
          script: () => importScripts(url),
          module: () => new Function("url", "return import(url)")(url),
          font: () => new FontFace("a", "url(" + url + ")").load(),
          worker: () => opened(new Worker(URL.createObjectURL(new Blob(["fetch('" + url + "').then(() => true, () => false).then(postMessage)"])))).then(({ data }) => { if (!data) throw data; }),
          page: () => document.title,
          database: () => indexedDB.open("a"),
          caches: () => caches.keys(),
          control: () => {},
        };
        const worked = [];
        for (const [name, way] of Object.entries(ways)) try { await way(); worked.push(name); } catch {}
        export default unknown().transform(() => worked);`),
    );
    expect(await json("Result")).toEqual(["control"]);
    expect(connections).toBe(0);
    await page.goto("about:blank");
    page.removeAllListeners("request");
    await page.goto(url);
    expect(connections).toBeGreaterThan(0);
  });

  test("shows what the code says as text, and refuses an answer of another shape", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const { page, texts, type, headline } = await open(
      linkTo(`${IMPORTS} export default unknown(check(() => false, { message: "${markup}", code: "${markup}" }))`),
    );
    expect(await texts(".message, #answer .code")).toEqual([markup, markup]);
    expect(await page.locator("#answer img").count()).toBe(0);
    await type("Rules", 'postMessage({ views: { result: { tone: "good", headline: 7 } } })');
    expect(await headline()).toBe("The code sent an answer that cannot be shown.");
  });
});

describe("a link", () => {
  test("brings back the rules, the input and the language", async () => {
    const { page, type } = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
    await type("Rules", `${IMPORTS} export default object({ "größe🙂": integer(min(7)) })`);
    await type("Input", '{ "größe🙂": 1 }');
    await page.getByLabel("Language of messages").selectOption("German");
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText("The link is copied.").waitFor();
    const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));

    const other = await open(link.hash);
    expect(await other.texts(".message")).toEqual(["muss mindestens 7 sein"]);
    expect(await other.page.getByRole("status").textContent()).toMatch(/come from the link/);
  });

  test("is refused if it is damaged, has another shape, or unpacks to too much", async () => {
    const { page, texts } = await open();
    await texts("*");
    const padded = fragmentOf({ syntax: "sdl", rules: "", input: "", locale: "en", padding: " ".repeat(20_000_000) });
    for (const fragment of ["#%%%", linkTo("const cut = 1").slice(0, -8), fragmentOf({ rules: 1 }), padded]) {
      await page.evaluate((hash) => {
        document.querySelector("#notice").textContent = "";
        location.hash = hash;
      }, fragment);
      await page.getByText("The link is damaged or too large").waitFor();
      expect(await texts(".path")).toEqual(["email", "age", "confirm"]);
    }
  });
});
