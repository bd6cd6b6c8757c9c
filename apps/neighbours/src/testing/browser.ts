import { launchChromium } from "@proviso/testing/chromium";
import { expect, onTestFinished } from "vitest";

/** Opens a page until the test ends. A script's error, or a request to another origin, fails the test. */
export async function visit(url, options = {}) {
  const browser = await launchChromium();
  const page = await browser.newPage(options);
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => request.url().startsWith(new URL(url).origin) || troubles.push(request.url()));
  onTestFinished(async () => {
    await browser.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url, { waitUntil: "networkidle" });
  return page;
}

/** Fills in inputs by their names, and submits their form. */
export async function submit(page, values) {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name="${name}"]`, value);
  await page.locator("form button").click();
}

const entriesOf = (page) =>
  page.$$eval("input[aria-describedby]", (inputs) =>
    inputs.map((input) => [
      input.name,
      input.value,
      document.getElementById(input.getAttribute("aria-describedby")).textContent,
    ]),
  );

export const valuesOn = async (page) => Object.fromEntries(await entriesOf(page));

/** Waits until exactly these messages stand at their inputs. */
export function expectMessages(page, expected) {
  const shown = async () => (await entriesOf(page)).flatMap(([name, , text]) => (text ? [[name, text]] : []));
  return expect.poll(async () => Object.fromEntries(await shown()), { timeout: 20_000 }).toEqual(expected);
}
