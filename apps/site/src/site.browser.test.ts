import { expect, test } from "vitest";
import { useSite } from "./testing/site.js";

const visit = useSite();

test("the sidebar leads from the overview to the walk-through, and the theme can be switched", async () => {
  const page = await visit("/", { colorScheme: "dark" });
  const links = page.locator(".VPSidebar a");
  expect((await links.allTextContents()).slice(0, 2)).toEqual(["Overview", "Walk-through"]);
  await links.nth(1).click();
  await page.getByRole("heading", { level: 1, name: "Walk-through" }).waitFor();

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(27, 27, 31)");
  await page.getByRole("switch").first().click();
  expect(await background()).toBe("rgb(255, 255, 255)");
});

test("search finds an export, whose entry has its signature and comment", async () => {
  const page = await visit("/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("negotiateLocale");
  await page.locator('.VPLocalSearchBox a[href="/api/core.html#negotiateLocale"]').click();
  expect(
    await page
      .locator("#negotiateLocale ~ div code", { hasText: /^function / })
      .first()
      .textContent(),
  ).toMatch(/^function negotiateLocale\(/);
  expect(await page.textContent("#negotiateLocale + p")).toContain("Accept-Language");
});

test.each(["/", "/api/core.html", "/playground.html"])("%s fits a phone", async (path) => {
  const page = await visit(path, { viewport: { width: 360, height: 740 } });
  await page.locator(".vp-doc h1, .violations").first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
