import { fileURLToPath } from "node:url";
import { listen } from "@proviso/testing/http";
import ejs from "ejs";
import express from "express";
import { expect, test } from "vitest";
import { tripPages } from "../.samples/trips.js";
import { expectMessages, submit, valuesOn, visit } from "./testing/browser.js";

const stops = [
  { city: "Bern", nights: 2 },
  { city: "Zürich", nights: 1 },
  { city: "Chur", nights: 3 },
];
const trip = { title: "Alps", starts: new Date("2031-03-05"), contact: "ada@example.com", shared: true, stops };

async function open() {
  const trips = new Map([["1", trip]]);
  const app = express().set("views", fileURLToPath(new URL("../.samples", import.meta.url)));
  const origin = await listen(app.engine("ejs", ejs.renderFile).use("/trips", tripPages(trips)));
  return { page: await visit(`${origin}/trips/1`), stored: () => trips.get("1") };
}

test("a form that is saved as it stands changes nothing", async () => {
  const { page, stored } = await open();
  await submit(page, {});
  await expect.poll(stored).not.toBe(trip);
  expect(stored()).toEqual(trip);
});

test("a refused form comes back as it was typed, with each message at its field, and can then be saved", async () => {
  const { page, stored } = await open();
  // The last row is sent as row 2, and comes back as row 1.
  await page.$$eval('[name^="stops[1]"]', (inputs) => inputs.map((input) => input.remove()));
  await page.getByLabel("Shared").uncheck();
  const typed = { title: ' "><b>Alps ', starts: "2031-04-01", contact: "ada" };
  await submit(page, { ...typed, "stops[2].nights": "1.5" });
  await expectMessages(page, { contact: "must be a valid email address", "stops[1].nights": "Enter whole nights" });
  expect(await valuesOn(page)).toEqual({
    ...typed,
    "stops[0].city": "Bern",
    "stops[0].nights": "2",
    "stops[1].city": "Chur",
    "stops[1].nights": "1.5",
  });
  expect([await page.getByLabel("Shared").isChecked(), stored()]).toEqual([false, trip]);

  await submit(page, { contact: "", "stops[1].city": "Bern ", "stops[1].nights": "4" });
  await expectMessages(page, { "stops[1].city": "is given more than once" });

  await submit(page, { "stops[1].city": "Genève" });
  await expect.poll(stored).toEqual({
    title: '"><b>Alps',
    starts: new Date("2031-04-01"),
    contact: null,
    shared: false,
    stops: [stops[0], { city: "Genève", nights: 4 }],
  });
});
