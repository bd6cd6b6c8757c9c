import { existsSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "@proviso/testing/chromium";
import { listen } from "@proviso/testing/http";
import express from "express";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { siteFolder } from "../pages/repository.js";

/** Gives a function that opens a page of the built site. A script error, or a request that is not for one of its files, fails the test. */
export function useSite() {
  const built = join(siteFolder, "dist");
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    if (!existsSync(built)) throw new Error("Run `npm run docs:build` first");
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (path, options = {}) => {
    const url = await listen(express().use(express.static(built)));
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("response", (response) => response.status() >= 400 && troubles.push(response.url()));
    page.on("request", (request) => {
      const isOwn = request.url().startsWith(`${url}/`) || request.url().startsWith("blob:");
      // What a playground's code tries is judged by whether it arrives.
      if (!isOwn && request.frame() === page.mainFrame()) troubles.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(url + path);
    return page;
  };
}
