import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { codes, messages } from "../testing/harness.js";
import { expectVerdicts } from "../testing/verdicts.js";

const clock = () => new Date("2030-06-15T12:00:00Z");
const before = [new Date("2030-06-15T11:59:59.999Z"), "2030-06-15T13:59:59+02:00", "2030-06-14", "0001-01-01"];
const now = [clock(), "2030-06-15T07:00:00-05:00", "2030-06-15"];
const after = [new Date("2030-06-15T12:00:00.001Z"), "2030-06-15T12:00:00.001Z", "2030-06-16"];
const malformed = ["", "yesterday", "2020-02-30", "2040-02-30", "2020-01-01T24:00", "31/12/1999", "2020"];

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

it.each([
  ["UTC", "2030-06-15T09:00", "2030-06-15T09:00:00Z"],
  ["Asia/Kolkata", "2030-06-15T09:00:30.5", "2030-06-15T03:30:30.500Z"],
  ["America/St_Johns", "2030-01-15T22:00", "2030-01-16T01:30:00Z"],
  ["Africa/Monrovia", "1970-01-01T00:00", "1970-01-01T00:44:30Z"],
  ["Europe/London", "2030-01-15T09:00", "2030-01-15T09:00:00Z"],
  // The clocks skip from 02:00 to 03:00, and in October go back from 03:00 to 02:00.
  ["Europe/Berlin", "2030-03-31T02:30", "2030-03-31T01:30:00Z"],
  ["Europe/Berlin", "2030-03-31T03:00", "2030-03-31T01:00:00Z"],
  ["Europe/Berlin", "2030-10-27T02:30", "2030-10-27T00:30:00Z"],
  ["Europe/Berlin", "2030-10-27T03:00", "2030-10-27T02:00:00Z"],
])("in %s, %s is %s", (timeZone, local, instant) => {
  const schema = p.string(p.past(), p.pastOrPresent(), p.future(), p.futureOrPresent());
  expect(codes(schema, local, { timeZone, clock: () => new Date(instant) })).toEqual(["past", "future"]);
});

it("names the format if the text is no date, unless the use has its own message", () => {
  expect(messages(p.string(p.past()), "31/12/1999")).toEqual([
    "must be a valid date, such as 2030-01-31 or 2030-01-31T09:00:00Z",
  ]);
  expect(messages(p.string(p.past()), "9999-12-31")).toEqual(["must be a date in the past"]);
  expect(messages(p.string(p.past({ message: "no" })), "31/12/1999")).toEqual(["no"]);
});

it.each([
  ["2030-06-15T09:00", "2030-06-15T00:00:01Z"],
  [new Date("2030-06-14T23:59:59Z"), "2030-06-15T09:00"],
  ["2030-06-15T09:00", "2030-06-15T09:00:01"],
  ["2030-06-15", "2030-06-15T00:01"],
  ["09:00", "09:00:01"],
])("in Tokyo, ordered puts %j before %j", (early, late) => {
  const schema = p.object({ a: p.unknown(), b: p.unknown() }, p.ordered({ first: "a", second: "b" }));
  const verdicts = { accepts: [{ a: early, b: late }], refuses: [{ a: late, b: early }] };
  expectVerdicts(schema, "ordered", verdicts, { timeZone: "Asia/Tokyo" });
});

it.each(["09:00", "2030-06-15T09:00"])("ordered finds %s level with itself and seconds", (time) => {
  const schema = p.object({ a: p.string(), b: p.string() }, p.ordered({ first: "a", second: "b", strict: true }));
  expect(codes(schema, { a: time, b: `${time}:00` })).toEqual(["b ordered"]);
});
