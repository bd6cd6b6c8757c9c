import { expect, onTestFinished, test } from "vitest";
import * as p from "../index.js";
import { codesOf, thrownBy } from "../testing/harness.js";
import { checked, field, schemaOf } from "./index.js";

const Stay = p.object({ nights: p.integer(p.min(1)), guests: p.integer().default(2) });

class Bookings {
  rate = 50;

  @checked({ parameters: Stay, returns: p.integer(p.positive()) })
  quote(nights, guests) {
    return this.rate * nights * guests;
  }

  @checked({ parameters: Stay })
  static nightsOf(nights) {
    return nights;
  }

  @checked({ parameters: p.object({ room: p.string(p.checkAsync(async (room) => room !== "taken")) }) })
  async book(room) {
    return room;
  }
}

test("checks the arguments, fills in defaults, and keeps this, the name and the length", () => {
  expect(new Bookings().quote(3)).toBe(300);
  const error = thrownBy(() => new Bookings().quote(0));
  expect([error.name, codesOf(error)]).toEqual(["ValidationError", ["nights min"]]);
  expect([Bookings.prototype.quote.name, Bookings.prototype.quote.length]).toEqual(["quote", 2]);
  expect(Object.keys(Bookings.prototype)).toEqual([]);
});

test("checks the return value", () => {
  expect(() => Object.assign(new Bookings(), { rate: 0 }).quote(1)).toThrow(p.ReturnValueError);
});

test("goes on static and async methods", async () => {
  expect(Bookings.nightsOf(2)).toBe(2);
  expect(() => Bookings.nightsOf(0)).toThrow(p.ValidationError);
  await expect(new Bookings().book("free")).resolves.toBe("free");
  await expect(new Bookings().book("taken")).rejects.toThrow(p.ValidationError);
});

test("turns plain data into an instance, and passes an instance on as it is", () => {
  class Guest {
    @field(p.string(p.notBlank())) name!: string;
  }
  class Desk {
    @checked({ parameters: p.object({ guest: schemaOf(Guest) }) })
    greet(guest) {
      return guest;
    }
  }
  const guest = new Desk().greet({ name: "Ada" });
  expect(guest).toBeInstanceOf(Guest);
  expect(new Desk().greet(guest)).toBe(guest);
  expect(() => new Desk().greet(new Guest())).toThrow(p.ValidationError);
});

test("a method may name its own class through lazy", () => {
  class Money {
    @checked({ parameters: p.object({ other: p.lazy(() => schemaOf(Money)) }) })
    plus(other) {
      return this.cents + other.cents;
    }
    @field(p.integer()) cents = 1;
  }
  expect(new Money().plus({ cents: 2 })).toBe(3);
  expect(() => new Money().plus({ cents: 0.5 })).toThrow(p.ValidationError);
});

test("keeps what decorators below it have stored on the method with reflect-metadata", () => {
  const stored = new Map();
  const api = {
    defineMetadata: (key, value, target) => stored.set(target, { ...stored.get(target), [key]: value }),
    getOwnMetadata: (key, target) => stored.get(target)?.[key],
    getOwnMetadataKeys: (target) => Object.keys(stored.get(target) ?? {}),
  };
  Object.assign(Reflect, api);
  onTestFinished(() => {
    for (const name of Object.keys(api)) delete Reflect[name];
  });
  const guarded = (method, _, descriptor) => void api.defineMetadata("guards", ["admin"], descriptor?.value ?? method);
  class Controller {
    @checked({ parameters: Stay })
    @guarded
    remove(_nights) {}
  }
  expect(api.getOwnMetadata("guards", Controller.prototype.remove)).toEqual(["admin"]);
  expect(() => new Controller().remove(0)).toThrow(p.ValidationError);
});

test("refuses to check nothing, a field, or async constraints on a sync method", () => {
  expect(() => checked(Stay)).toThrow("@checked takes { parameters, returns }");
  expect(() => {
    class Wrong {
      @checked({ parameters: Stay }) quote = () => 1;
    }
    return Wrong;
  }).toThrow("@checked goes on a method");
  expect(() => {
    class Wrong {
      @checked({ returns: p.string(p.checkAsync(async () => true)) }) quote() {}
    }
    return Wrong;
  }).toThrow("declare quote async");
});
