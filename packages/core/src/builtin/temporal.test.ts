import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { codes } from "../testing/harness.js";
import { expectVerdicts } from "../testing/verdicts.js";

const clock = () => new Date("2030-06-15T12:00:00Z");
const before = [new Date("2030-06-15T11:59:59.999Z"), "2030-06-15T13:59:59+02:00", "2030-06-14", "0001-01-01"];
const now = [clock(), "2030-06-15T07:00:00-05:00", "2030-06-15"];
const after = [new Date("2030-06-15T12:00:00.001Z"), "2030-06-15T12:00:00.001Z", "2030-06-16"];
const malformed = ["", "yesterday", "2020-02-30", "2040-02-30", "2020-01-01T00:00:00", "2020"];

it.each([
  ["past", before, [...now, ...after]],
  ["pastOrPresent", [...before, ...now], after],
  ["future", after, [...before, ...now]],
  ["futureOrPresent", [...now, ...after], before],
])("%s is exact to the millisecond and the day", (name, accepts, refuses) => {
  expectVerdicts(p.unknown(factories[name]()), name, { accepts, refuses: [...refuses, ...malformed] }, { clock });
});

it.each([
  ["Pacific/Kiritimati", "2030-12-31T10:00:00Z", "2031-01-01"],
  ["Pacific/Kiritimati", "2030-12-31T09:59:59Z", "2030-12-31"],
  ["America/Los_Angeles", "2030-06-16T06:59:59Z", "2030-06-15"],
  ["America/Los_Angeles", "2030-06-16T07:00:00Z", "2030-06-16"],
  ["Asia/Tokyo", "2030-06-15T15:00:00Z", "2030-06-16"],
  ["UTC", "1969-12-31T23:59:59Z", "1969-12-31"],
])("in %s at %s, today is %s", (timeZone, instant, today) => {
  const schema = p.string(p.past(), p.pastOrPresent(), p.future(), p.futureOrPresent());
  expect(codes(schema, today, { timeZone, clock: () => new Date(instant) })).toEqual(["past", "future"]);
});

it("reads the clock once for a run", () => {
  let ticks = 0;
  const options = { clock: () => new Date(1000 + ticks++) };
  expect(codes(p.array(p.date(p.past())), [new Date(1000), new Date(1000)], options)).toEqual(["[0] past", "[1] past"]);
  expect(ticks).toBe(1);
});
