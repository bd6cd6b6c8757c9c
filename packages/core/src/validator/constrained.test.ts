import { expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codesOf, thrownBy } from "../testing/harness.js";

const parameters = p.object(
  { from: p.integer(p.min(0)), to: p.integer().default(10) },
  p.check(({ from, to }) => from <= to, { path: "to" }),
);

test("arguments are matched to the keys in order, and bad ones never reach the function", () => {
  const span = vi.fn((from, to, ...rest) => [to - from, ...rest]);
  const checked = p.constrained(span, { parameters });
  const error = thrownBy(() => checked(-1, -2));
  expect([error.name, codesOf(error), span.mock.calls.length]).toEqual([
    "ValidationError",
    ["from min", "to check"],
    0,
  ]);
  expect([checked(4), checked(1, 2, "extra")]).toEqual([[6], [1, "extra"]]);
});

test("a bad return value is a ReturnValueError, not a ValidationError", async () => {
  const returns = p.integer(p.min(0));
  const error = thrownBy(() => p.constrained(() => -1, { returns })());
  expect([error.name, error.message, codesOf(error)]).toEqual([
    "ReturnValueError",
    "The return value is not valid",
    ["min"],
  ]);
  expect(error).not.toBeInstanceOf(p.ValidationError);
  await expect(p.constrained(() => Promise.resolve(-1), { returns })()).rejects.toBeInstanceOf(p.ReturnValueError);
  await expect(p.constrained(async () => -1, { returns })()).rejects.toBeInstanceOf(p.ReturnValueError);
});

test("methods and static factories keep this, and instances stay instances", () => {
  const Shape = p.object({ seats: p.integer(p.min(1)) });
  class Room {
    seats = 0;
    static of = p.constrained(
      function of(seats) {
        return Object.assign(new this(), { seats });
      },
      { returns: Shape },
    );
    outranks = p.constrained(
      function (other) {
        return other instanceof Room && this.seats > other.seats;
      },
      { parameters: p.object({ other: Shape }) },
    );
  }
  expect([Room.of(2).outranks(Room.of(1)), Room.of.name, Room.of.length]).toEqual([true, "of", 1]);
  expect(() => Room.of(0)).toThrow(p.ReturnValueError);
});

test("an async function rejects, and may have async constraints and services", async () => {
  const free = p.checkAsync(async (name, { services }) => !services.taken.includes(name));
  const options = { parameters: p.object({ name: p.string(free) }), services: { taken: ["ada"] } };
  const register = p.constrained(async (name) => `hello ${name}`, options);
  await expect(register("bo")).resolves.toBe("hello bo");
  await expect(register("ada")).rejects.toThrow("name: is not valid");
  expect(() => p.constrained(function greet() {}, options)).toThrow("constrained: declare greet async");
});

test("instances inside an argument stay instances", () => {
  class Guest {
    name = "Ada";
    greet() {
      return `hello ${this.name}`;
    }
  }
  const greetAll = p.constrained((guests) => guests.map((guest) => guest.greet()), {
    parameters: p.object({ guests: p.array(p.object({ name: p.string() })) }),
  });
  expect(greetAll([new Guest()])).toEqual(["hello Ada"]);
});

test("a class, or what is no function, is a wrong declaration", () => {
  for (const given of [class Booking {}, undefined]) {
    expect(() => p.constrained(given, { returns: p.string() })).toThrow("constrained takes a function or a method");
  }
});
