import fc from "fast-check";
import { expect, test } from "vitest";
import { isDate, isDateTime, parseDate, parseDateTime, parseLocalDateTime } from "./rfc3339.js";

const two = (value) => `${value}`.padStart(2, "0");

test.each(["0000", "0001", "0099", "0400", "1900", "1969", "1970", "2000", "2023", "2024", "9999"])(
  "every date of %s is the instant that Date gives it, and no other exists",
  (year) => {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const text = `${year}-${two(month)}-${two(day)}`;
        const instant = new Date(`${text}T00:00:00Z`);
        expect(parseDate(text), text).toBe(instant.toJSON()?.startsWith(text) ? instant.getTime() : Number.NaN);
        expect([isDate(text), isDateTime(`${text}T00:00:00Z`)], text).toEqual(
          Array(2).fill(!Number.isNaN(parseDate(text))),
        );
      }
    }
  },
);

const upTo = (max) => fc.nat(max).map(two);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const dates = joined(fc.constantFrom("0001", "1900", "2000", "2023", "2024"), "-", upTo(13), "-", upTo(32));
const clocks = joined(upTo(24), ":", upTo(60), ":", upTo(61), fc.constantFrom("", "", ".", ".5", ".123", ".98765"));
const offsets = fc.oneof(fc.constantFrom("Z", "z", ""), joined(fc.constantFrom("+", "-"), upTo(24), ":", upTo(60)));

test("the usual date-time is read as any other is", () => {
  fc.assert(
    fc.property(dates, clocks, offsets, (date, clock, offset) => {
      // A lower-case t takes the general way.
      const expected = parseDateTime(`${date}t${clock}${offset}`);
      expect(parseDateTime(`${date}T${clock}${offset}`)).toBe(expected);
      expect(isDateTime(`${date}T${clock}${offset}`)).toBe(!Number.isNaN(expected));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a date-time is the instant that Date gives it", () => {
  const instants = fc.date({ min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true });
  fc.assert(
    fc.property(instants, fc.constantFrom("Z", "+05:30", "-23:59"), (instant, offset) => {
      const local = instant.toISOString().slice(0, -1);
      expect(parseDateTime(local + offset)).toBe(Date.parse(local + offset));
      expect(parseLocalDateTime(local)).toBe(instant.getTime());
      expect(parseLocalDateTime(local.slice(0, 16))).toBe(Date.parse(`${local.slice(0, 16)}Z`));
    }),
    { seed: 1, numRuns: 500 },
  );
});
