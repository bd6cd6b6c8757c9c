import { expect, test } from "vitest";
import { parseDate } from "./rfc3339.js";

const two = (value) => `${value}`.padStart(2, "0");

test.each(["0000", "0001", "0099", "0400", "1900", "1969", "1970", "2000", "2023", "2024", "9999"])(
  "every date of %s is the instant that Date gives it, and no other exists",
  (year) => {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const text = `${year}-${two(month)}-${two(day)}`;
        const instant = new Date(`${text}T00:00:00Z`);
        expect(parseDate(text), text).toBe(instant.toJSON()?.startsWith(text) ? instant.getTime() : Number.NaN);
      }
    }
  },
);
