import { scryptSync } from "node:crypto";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as examples from "./page/examples.js";
import { protocols, refusal } from "./testing/protocols.js";
import { captureLog, loseNextRace, serve } from "./testing/serve.js";

const user = examples.registration.valid;

describe.each(Object.entries(protocols))("over %s", (protocol, send) => {
  const refused = async (...request) => refusal(send, await serve(), ...request);

  describe("1. food", () => {
    const beans = { name: "pinto beans", category: "legumes", quantity: -3 };

    test("pinto beans break two rules", async () => {
      expect(await refused("pantry.add", beans)).toEqual([
        ["category", "foodCategory", "must be grains, canned, or snacks"],
        ["quantity", "positiveOrZero", "must be 0 or more"],
      ]);
    });

    test("the refusal is in the protocol's own format", async () => {
      const formats = {
        express: { status: 400, error: { title: "Bad Request", instance: "/api/pantry/food" } },
        trpc: { status: 400, error: { data: { code: "BAD_REQUEST", path: "pantry.add" } } },
        graphql: { status: 200, error: { path: ["addToPantry"], extensions: { code: "BAD_USER_INPUT" } } },
      };
      expect(await send(await serve(), "pantry.add", beans)).toMatchObject(formats[protocol]);
    });

    test("the fridge has the default categories, and each part of a constraint reports itself", async () => {
      expect(await refused("fridge.add", { name: " ", category: "", quantity: 26 })).toEqual([
        ["name", "notBlank", "must not be blank"],
        ["category", "notEmpty", "must not be empty"],
        ["category", "foodCategory", "must be dairy, vegetables, or beer"],
        ["quantity", "max", "must be at most 25"],
      ]);
    });

    test("milk goes into the fridge, and rice into the pantry", async () => {
      const demo = await serve();
      expect(await send(demo, "fridge.add", { name: "milk", category: "Dairy", quantity: 2 })).toEqual({
        value: { id: 1, name: "milk", category: "Dairy", quantity: 2, refrigerated: true },
      });
      await send(demo, "pantry.add", { name: "rice", category: "GRAINS", quantity: 25 });
      expect(await demo.rows("SELECT * FROM food")).toEqual([
        { id: 1, place: "fridge", name: "milk", category: "Dairy", quantity: 2, refrigerated: 1 },
        { id: 2, place: "pantry", name: "rice", category: "GRAINS", quantity: 25, refrigerated: 0 },
      ]);
    });

    test("both the demo's and the built-in messages follow Accept-Language", async () => {
      expect(await refused("pantry.add", beans, { "accept-language": "de-CH, en;q=0.5" })).toEqual([
        ["category", "foodCategory", "muss grains, canned oder snacks sein"],
        ["quantity", "positiveOrZero", "muss 0 oder größer sein"],
      ]);
    });
  });

  describe("2. a VIP guest", () => {
    test("each broken part is reported at its field", async () => {
      expect(await refused("guests.add", examples.guest.invalid)).toEqual([
        ["name", "vipGuest", "must be in upper case"],
        ["age", "vipGuest", "must be 35 or older"],
        ["email", "vipGuest", "must end in .com"],
        ["code", "vipGuest", "must start with VIP-"],
      ]);
    });

    test("34 is too young, and 35 is stored", async () => {
      const demo = await serve();
      const guest = { name: "ÉMILE", age: 35, email: "e@example.com", code: "VIP-1" };
      expect(await refusal(send, demo, "guests.add", { ...guest, age: 34 })).toEqual([
        ["age", "vipGuest", "must be 35 or older"],
      ]);
      expect(await send(demo, "guests.add", guest)).toEqual({ value: { id: 1, ...guest } });
      expect(await demo.rows("SELECT data ->> 'name' AS name FROM guests")).toEqual([{ name: "ÉMILE" }]);
    });
  });

  describe("3. registration", () => {
    test("every cheap rule is reported, without the password", async () => {
      const address = { ...user.address, country: "CA" };
      const input = {
        ...user,
        username: "usr",
        password: "usr-secret",
        confirmEmail: "x@example.com",
        phone: "12345678",
        address,
      };
      const { violations, error } = await send(await serve(), "users.register", input);
      expect(violations).toEqual([
        ["username", "pattern", "must be user_ and then three or more letters, digits or underscores"],
        ["password", "strongPassword", "must have an uppercase letter and a digit"],
        ["phone", "pattern", "must be 9 to 13 digits"],
        ["address.country", "oneOf", "must be US"],
        ["confirmPassword", "fieldsMatch", "must match password"],
        ["confirmEmail", "fieldsMatch", "must match email"],
        ["", "passwordWithoutUsername", "The password must not contain the username"],
      ]);
      expect(JSON.stringify(error)).not.toContain("secret");
    });

    test("the database is asked only once the cheap rules pass", async () => {
      const demo = await serve();
      const queries = vi.spyOn(demo.database, "execute");
      const taken = { ...user, username: "user_TAKEN" };
      const early = await send(demo, "users.register", { ...taken, phone: "1" });
      expect(early.violations).toEqual([["phone", "pattern", "must be 9 to 13 digits"]]);
      expect(queries).toHaveBeenCalledTimes(0);
      const late = await send(demo, "users.register", taken);
      expect(late).toMatchObject({ status: 409, violations: [["username", "usernameAvailable", "is already taken"]] });
      expect(queries).toHaveBeenCalledTimes(1);
    });

    test("only a salted hash of the password is stored", async () => {
      const demo = await serve();
      expect(await send(demo, "users.register", user)).toEqual({
        value: { id: 2, username: "user_new", email: "new@example.com" },
      });
      const [stored] = await demo.rows("SELECT * FROM users WHERE id = 2");
      const [, salt, key] = stored.password_hash.match(/^scrypt:16384:8:5:(.{24}):(.+)$/);
      expect(scryptSync("Correct horse 9", Buffer.from(salt, "base64"), 32, { p: 5 }).toString("base64")).toBe(key);
      expect(JSON.stringify(stored)).not.toContain("horse");
    });

    test("an email is trimmed before it is compared and stored", async () => {
      const demo = await serve();
      await send(demo, "users.register", { ...user, email: " new@example.com", confirmEmail: "new@example.com " });
      const [{ profile }] = await demo.rows("SELECT profile FROM users WHERE username = 'user_new'");
      expect(JSON.parse(profile).email).toBe("new@example.com");
    });

    test("losing the race for a name gives the same answer as coming late", async () => {
      const demo = await serve();
      loseNextRace(demo, "user_new");
      const lost = await send(demo, "users.register", user, { "accept-language": "fr" });
      expect(lost).toMatchObject({ status: 409, violations: [["username", "usernameAvailable", "est déjà pris"]] });
      expect(lost).toEqual(await send(demo, "users.register", user, { "accept-language": "fr" }));
      expect(await demo.rows("SELECT profile FROM users WHERE username = 'user_new'")).toEqual([{ profile: "rival" }]);
    });
  });

  describe("4. an order", () => {
    test("the coupons of 60 lines take one query, with each code once", async () => {
      const demo = await serve();
      const couponOf = (index) => (index === 41 ? "' OR 1=1 --" : index % 2 ? "WELCOME10" : undefined);
      const lines = Array.from({ length: 60 }, (_, index) => ({
        product: "tea",
        quantity: 1,
        coupon: couponOf(index),
      }));
      const queries = vi.spyOn(demo.database, "execute");
      const { violations } = await send(demo, "orders.place", { lines });
      expect(violations).toEqual([["lines[41].coupon", "knownCoupon", "is not a current coupon"]]);
      expect(queries.mock.calls.map(([{ args }]) => args)).toEqual([[`["WELCOME10","' OR 1=1 --"]`]]);
      expect(await demo.rows("SELECT * FROM orders")).toEqual([]);
    });

    test("a large quantity is stored, with a warning", async () => {
      const demo = await serve();
      const { value } = await send(demo, "orders.place", examples.order.valid);
      expect(value.warnings).toEqual([
        {
          code: "max",
          path: ["lines", 1, "quantity"],
          message: "is unusually large: most orders have 100 or fewer",
          severity: "warning",
        },
      ]);
      expect(await demo.rows("SELECT data ->> '$.lines[1].quantity' AS cups FROM orders")).toEqual([{ cups: 500 }]);
    });
  });

  describe("5. an employee", () => {
    test("creating refuses an id, and names only the missing detail", async () => {
      expect(await refused("employees.create", examples.newEmployee.invalid)).toEqual([
        ["id", "isNull", "must be left out"],
        ["firstName", "pattern", "must have only letters and spaces"],
        ["hireDate", "pastOrPresent", "must be a date that is not in the future"],
        ["", "hiringDetails", "With a hire date, also give email"],
      ]);
    });

    test("a hire date alone lacks both details", async () => {
      expect(await refused("employees.create", { firstName: "Zoë Ann", hireDate: "2020-03-01" })).toEqual([
        ["", "hiringDetails", "With a hire date, also give salary and email"],
      ]);
    });

    test("updating needs an id, and details without a hire date have another message", async () => {
      expect(await refused("employees.update", examples.changedEmployee.invalid)).toEqual([
        ["id", "notNull", "is required"],
        ["", "hiringDetails", "Without a hire date, leave out salary and email"],
      ]);
    });

    test("one that was created can be updated, and an unknown id changes nothing", async () => {
      const demo = await serve();
      expect((await send(demo, "employees.create", examples.newEmployee.valid)).value).toMatchObject({
        id: 2,
        salary: 52000,
      });
      expect((await send(demo, "employees.update", { id: 2, firstName: "Zoë" })).value).toMatchObject({
        id: 2,
        firstName: "Zoë",
      });
      expect(await send(demo, "employees.update", { id: 3, firstName: "Nobody" })).toMatchObject(
        protocol === "graphql" ? { value: null } : { status: 404 },
      );
      expect(await demo.rows("SELECT * FROM employees WHERE id > 1")).toEqual([{ id: 2, data: '{"firstName":"Zoë"}' }]);
    });
  });

  describe("6. a business", () => {
    const business = {
      code: "BC-1234-XY",
      founded: "1989-12-31",
      start: "2030-01-01",
      end: "2030-01-01",
      role: "CLERK",
    };

    test("its code, year, period and roles are checked", async () => {
      const roles = { role: "10", rolePosition: 10, roleValue: 1, roleDescription: "OWNER" };
      expect(await refused("businesses.add", { ...examples.business.invalid, ...roles })).toEqual([
        ["code", "pattern", "must look like BC-1234-XY"],
        ["founded", "year", "must be in 1989"],
        ["role", "role", "must be OWNER, MANAGER, or CLERK"],
        ["rolePosition", "role", "must be 0, 1, or 2"],
        ["roleValue", "role", "must be 10, 20, or 30"],
        ["roleDescription", "role", "must be Business owner, General manager, or Office clerk"],
        ["end", "ordered", "must not be before start"],
      ]);
    });

    test("a role may be given in each way", async () => {
      const roles = { rolePosition: 0, roleValue: 20, roleDescription: "Office clerk" };
      const { value } = await send(await serve(), "businesses.add", { ...business, ...roles });
      expect(value).toMatchObject({ id: 1, code: "BC-1234-XY", founded: "1989-12-31", role: "CLERK" });
    });

    test("year() follows the clock", async () => {
      const demo = await serve();
      const audited = { ...business, lastAudit: "2040-06-01" };
      onTestFinished(() => vi.useRealTimers());
      vi.setSystemTime("2040-12-31T23:59:59Z");
      expect((await send(demo, "businesses.add", audited)).value.id).toBe(1);
      vi.setSystemTime("2041-01-01T00:00:00Z");
      expect(await refusal(send, demo, "businesses.add", audited)).toEqual([["lastAudit", "year", "must be in 2041"]]);
    });
  });

  describe("the database", () => {
    test.each([
      ["an async validator", "users", "users.register", user],
      ["a batch validator", "coupons", "orders.place", examples.order.valid],
      ["a handler", "guests", "guests.add", examples.guest.valid],
    ])(
      "failing inside %s is logged, tells the client nothing, and leaves the server up",
      async (_, table, ...request) => {
        const demo = await serve();
        const logged = captureLog();
        await demo.database.execute(`DROP TABLE ${table}`);
        const answer = await send(demo, ...request);
        expect(answer).toMatchObject(
          protocol === "graphql" ? { error: { extensions: { code: "INTERNAL_SERVER_ERROR" } } } : { status: 500 },
        );
        expect(answer.violations).toEqual([]);
        expect(JSON.stringify(answer)).not.toMatch(/sqlite|table|stack/i);
        expect(logged()).toContain(`no such table: ${table}`);
        expect(logged()).not.toContain("horse");
        expect((await send(demo, "fridge.add", examples.fridge.valid)).value.id).toBe(1);
      },
    );

    test("is unchanged by a dry run, which answers as the real request does", async () => {
      const demo = await serve();
      const before = await demo.dump();
      const tried = await send(demo, "users.register", user, { "dry-run": "true" });
      expect(tried.value.id).toBe(2);
      expect(await demo.dump()).toEqual(before);
      expect(await send(demo, "users.register", user)).toEqual(tried);
    });
  });
});

test("of three protocols that ask for one name at once, one gets it", async () => {
  const demo = await serve();
  const answers = await Promise.all(Object.values(protocols).map((send) => send(demo, "users.register", user)));
  const taken = [["username", "usernameAvailable", "is already taken"]];
  expect(answers.filter(({ value }) => !value).map(({ violations }) => violations)).toEqual([taken, taken]);
  expect(await demo.rows("SELECT username FROM users ORDER BY id")).toEqual([
    { username: "user_taken" },
    { username: "user_new" },
  ]);
});
