import { launchChromium } from "@proviso/testing/chromium";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { captureLog, serve } from "../testing/serve.js";

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens a page. Any script error, breach of the CSP or request to another origin fails the test. */
async function visit(path, options = {}) {
  const demo = await serve();
  const page = await browser.newPage(options);
  const troubles = [];
  const requests = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
  await page.exposeFunction("reportTrouble", (trouble) => troubles.push(trouble));
  await page.addInitScript(() =>
    document.addEventListener("securitypolicyviolation", (event) => window.reportTrouble(event.violatedDirective)),
  );
  onTestFinished(async () => {
    await page.close();
    expect([...troubles, ...requests.filter((url) => !url.startsWith(`${demo.url}/`))]).toEqual([]);
  });
  const response = await page.goto(demo.url + path);

  const texts = async (selector) => {
    await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
    return page.locator(selector).allTextContents();
  };
  /** The messages of the browser, Express, tRPC and GraphQL. */
  const messages = () => Promise.all(["browser", "express", "trpc", "graphql"].map((id) => texts(`#${id} .message`)));
  return { demo, page, response, requests, texts, messages };
}

const everywhere = (messages) => [messages, messages, messages, messages];

test("the page links to the manual, whose pages link to each other", async () => {
  const { page } = await visit("/");
  await page.getByRole("link", { name: "Manual", exact: true }).click();
  await page.getByRole("link", { name: "Walk-through", exact: true }).click();
  expect(await page.textContent("h1#walk-through")).toBe("Walk-through");
});

test("/graphql says how to use it, with a request that works", async () => {
  const { demo, page } = await visit("/graphql");
  const [, url, body] = /^curl (\S+).*-d '(.*)'$/s.exec(await page.textContent("pre"));
  expect(url).toBe(`${demo.url}/graphql`);
  const posted = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
  expect((await posted.json()).errors[0].extensions.violations).toMatchObject([{ path: ["guests"] }]);
  await page.getByRole("link", { name: "see this one's answer" }).click();
  expect(await page.textContent("body")).toContain("BAD_USER_INPUT");
});

test("the page links to Swagger UI, which shows the API and calls it, from local files", async () => {
  const { demo, page } = await visit("/");
  await page.getByRole("link", { name: "API docs" }).click();
  await page.getByText("Put food in the pantry").click();
  expect(await page.locator(".opblock").count()).toBe(12);
  await page.getByRole("button", { name: "Try it out" }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  expect(await page.textContent(".live-responses-table tbody .response-col_status")).toBe("201");
  expect(await demo.rows("SELECT place FROM food WHERE name = 'snack box'")).toEqual([{ place: "pantry" }]);
});

describe("the page", () => {
  test("opens with the same messages in four places, beside the rule's source, under a strict policy", async () => {
    const { page, response, messages } = await visit("/");
    expect(await messages()).toEqual(everywhere(["must be grains, canned, or snacks", "must be 0 or more"]));
    expect(await page.textContent("#source")).toContain("export const foodCategory = defineConstraint({");
    expect(response.headers()["content-security-policy"]).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
  });

  test("has a valid and an invalid example of each scenario, and stores none of them", async () => {
    const { demo, page, texts } = await visit("/");
    const before = await demo.dump();
    const verdicts = async (button) => {
      await page.click(button);
      return (await texts(".answers .verdict")).map((verdict) => verdict.split(" ")[0]);
    };
    const answering = [];
    for (const label of await texts("#scenario option")) {
      await page.selectOption("#scenario", { label });
      const accepted = await verdicts("#valid");
      expect(new Set(accepted), label).toEqual(new Set(["Accepted"]));
      expect(await texts("#browser .verdict"), label).toEqual(["Valid"]);
      expect(await verdicts("#invalid"), label).toEqual(accepted.map(() => "Refused"));
      for (const file of await texts("#file option")) {
        await page.selectOption("#file", file);
        expect(await page.locator("#source .line").count(), file).toBeGreaterThan(5);
      }
      answering.push(accepted.length);
      expect((await fetch(demo.url + (await page.getAttribute("#manual", "href")))).status, label).toBe(200);
    }
    expect(answering.join(" ")).toBe("3 3 3 3 3 3 3 3 2 1 1 2 1");
    const numbers = await page.$$eval("#scenario > *", (all) => all.map(({ label }) => Number.parseInt(label, 10)));
    expect(numbers).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    expect(await demo.dump()).toEqual(before);
  });

  test("changes the language everywhere", async () => {
    const { page, messages } = await visit("/");
    await page.selectOption("#language", { label: "Deutsch" });
    expect(await messages()).toEqual(everywhere(["muss grains, canned oder snacks sein", "muss 0 oder größer sein"]));
  });

  test("checks as you type, without a request", async () => {
    const { page, requests, texts, messages } = await visit("/");
    await messages();
    requests.length = 0;
    await page.fill("#editor", '{ "name": "rice", "category": "grains", "quantity": 26');
    expect((await texts("#browser"))[0]).toMatch(/^The example is not JSON yet/);
    await page.keyboard.type("}");
    expect(await texts("#browser .message")).toEqual(["must be at most 25"]);
    expect(requests.filter((url) => !url.endsWith(".svg"))).toEqual([]);
  });

  test("shows a warning as accepted, and a bad return value as the server's fault", async () => {
    const { page, texts, messages } = await visit("/");
    await page.selectOption("#scenario", { label: "4. An order with coupons" });
    await page.click("#valid");
    expect(await messages()).toEqual(everywhere(["is unusually large: most orders have 100 or fewer"]));
    captureLog();
    await page.selectOption("#scenario", { label: "10. A constrained function" });
    await page.fill("#editor", '{ "from": "2030-05-01", "to": "2030-05-02", "guests": 1 }');
    await page.click("#send");
    expect(await texts(".answers .verdict")).toEqual(["Server fault · HTTP 500", "Server fault · HTTP 200"]);
  });

  test("shows markup as text", async () => {
    const { page, texts } = await visit("/");
    await page.fill("#editor", JSON.stringify({ name: "<img src=x>", category: "grains", quantity: 1 }));
    await page.click("#send");
    expect(await texts(".answers pre")).toEqual(Array(3).fill(expect.stringContaining('"name": "<img src=x>"')));
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("works by keyboard alone", async () => {
    const { page, texts, messages } = await visit("/");
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "Tab", "Tab", "Enter");
    expect((await texts("#express pre"))[0]).toContain('"name": "milk"');
    await press("Tab", "Tab", "Tab", "ControlOrMeta+a");
    await page.keyboard.type('{ "name": "", "category": "beer", "quantity": 1 }');
    await press("Control+Enter");
    expect(await messages()).toEqual(everywhere(["must not be blank"]));
  });

  test("fits a phone in every scenario", async () => {
    const { page, texts } = await visit("/", { viewport: { width: 320, height: 640 } });
    for (const label of await texts("#scenario option")) {
      await page.selectOption("#scenario", { label });
      await texts(".verdict");
      expect(await page.evaluate(() => document.documentElement.scrollWidth), label).toBe(320);
    }
  });
});

test("the registration form works without JavaScript", async () => {
  const { demo, page } = await visit("/register", { javaScriptEnabled: false });
  const fill = async (values) => {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
    await page.getByRole("button", { name: "Register" }).click();
  };
  const passwords = { Password: "Correct horse 9", "Password again": "Correct horse 9" };
  const emails = { Email: "new@example.com", "Email again": "new@example.com" };
  const address = { Street: '"><b>1</b> Main St', City: "Springfield", "Country code": "US" };
  await fill({ Username: "user_taken", ...passwords, ...emails, Phone: "2025550123", ...address });

  expect(await page.textContent("#username-errors .problem")).toBe("is already taken");
  expect(await page.getByLabel("Street").inputValue()).toBe('"><b>1</b> Main St');
  expect(await page.getByLabel("Password again").inputValue()).toBe("");

  await fill({ Username: "user_new", ...passwords });
  await page.waitForURL("**/register/done");
  expect(await demo.rows("SELECT username FROM users WHERE id = 2")).toEqual([{ username: "user_new" }]);
});
