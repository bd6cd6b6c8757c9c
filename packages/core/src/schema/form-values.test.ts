import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { codes, messages } from "../testing/harness.js";

const asText = { coerce: true };

test("a hidden false beside a ticked checkbox is true", () => {
  for (const schema of [p.boolean(), p.literal(true)]) {
    expect(p.assertValid(schema, ["false", "on"], asText)).toBe(true);
    expect(p.assertValid(schema, ["1", "0"], asText)).toBe(true);
    for (const sent of [
      ["true", "true"],
      ["false", "true", "true"],
      ["false", "x"],
    ]) {
      expect(codes(schema, sent, asText)).toEqual(["type"]);
    }
    expect(codes(schema, ["false", "true"])).toEqual(["type"]);
  }
  expect(p.assertValid(p.union([p.boolean(), p.array(p.boolean())]), ["0", "1"], asText)).toEqual([false, true]);
});

test.each([new FormData(), new URLSearchParams("a=1"), new Headers({ a: "1" }), Promise.resolve({})])(
  "%o is not an empty object",
  (value) => {
    const tagged = p.variant("a", [p.object({ a: p.literal("1").optional() })]);
    for (const schema of [p.object({ a: p.string().optional() }), p.record(p.string(), p.string()), tagged]) {
      expect(codes(schema, value)).toEqual(["type"]);
    }
  },
);

describe("dateInput", () => {
  test.each([
    ["2031-03-05", "2031-03-04T23:00:00Z"],
    ["2031-07-05T09:30", "2031-07-05T07:30:00Z"],
    ["2031-07-05T09:30:15.5", "2031-07-05T07:30:15.500Z"],
    ["2031-07-05T09:30:00-01:00", "2031-07-05T10:30:00Z"],
    [new Date(0), "1970-01-01T00:00:00Z"],
  ])("reads %s in the call's time zone", (sent, instant) => {
    expect(p.assertValid(p.dateInput(), sent, { timeZone: "Europe/Zurich" })).toEqual(new Date(instant));
  });

  test("shows its constraints a Date", () => {
    expect(codes(p.dateInput(p.past()), "2999-01-01")).toEqual(["past"]);
    expect(p.assertValid(p.object({ born: p.dateInput(p.past()).nullable() }), { born: "" }, asText)).toEqual({
      born: null,
    });
  });

  test.each(["2031-02-30", "05.03.2031", "2031-03-05T25:00", 5, new Date(Number.NaN)])("refuses %s", (sent) => {
    expect(codes(p.dateInput(), sent)).toEqual(["type"]);
    expect(messages(p.dateInput(), sent)).toEqual(["must be a valid date, such as 2030-01-31"]);
  });

  test("is translated and described", () => {
    const { violations } = p.createValidator({ bundles: [de], locale: "de" }).validate(p.dateInput(), "x");
    expect(violations[0].message).toContain("Datum");
    expect(p.describe(p.dateInput())).toMatchObject({ type: "date", encoding: "dateInput" });
    expect(new RegExp(p.toJsonSchema(p.dateInput()).anyOf[2].pattern).test("2031-07-05T09:30")).toBe(true);
  });
});

describe("typeMessage", () => {
  test.each([
    ["an enum", p.enumOf(["a"])],
    ["a number with a hint of its own", p.integer()],
    ["a transform", p.integer().transform(String)],
    ["a lazy", p.lazy(() => p.integer().transform(String))],
    ["a union", p.union([p.integer(), p.boolean()])],
    ["JSON text", p.jsonText(p.integer())],
    ["a patch", p.object({})],
  ])("words the type violation of %s", (_, schema) => {
    const Form = p.object({ role: schema.typeMessage("Pick a {label}") }).partial();
    const [{ code, message }] = p.validate(Form, { role: "1,5" }, asText).violations;
    expect([code, message]).toEqual(["type", "Pick a role"]);
  });

  test("leaves other violations, and the schema that it came from, as they are", () => {
    const Count = p.integer(p.min(1));
    const Worded = Count.typeMessage("Count");
    expect([undefined, 0, "x"].flatMap((sent) => messages(Worded, sent))).toEqual([
      "is required",
      "must be at least 1",
      "Count",
    ]);
    expect(messages(Count, "x")).toEqual(["must be a whole number"]);
    expect(p.describe(Worded).typeMessage).toBe("Count");
  });

  test("words a variant's unknown tag", () => {
    expect(messages(p.variant("by", [p.object({ by: p.literal("a") })]).typeMessage("Pick one"), { by: "x" })).toEqual([
      "Pick one",
    ]);
  });
});

describe("a variant in a variant", () => {
  const card = (brand, more) => p.object({ by: p.literal("card"), brand: p.literal(brand), ...more });
  const Card = p.variant("brand", [card("visa", { cvv: p.integer() }), card("amex", { cvv: p.string() })]);
  const Payment = p.variant("by", [Card, p.object({ by: p.literal("cash") })]);

  test("is chosen by one tag after the other", () => {
    expect(codes(Payment, { by: "card", brand: "amex", cvv: "1" })).toEqual([]);
    expect(codes(Payment, { by: "card", brand: "visa", cvv: "1" })).toEqual(["cvv type"]);
    expect(messages(Payment, { by: "card", brand: "x" })).toEqual(["must be visa or amex"]);
    expect(messages(Payment, { by: "x" })).toEqual(["must be card or cash"]);
  });

  test("is followed by validateProperty", () => {
    const verdicts = ["visa", "amex"].map(
      (brand) => p.validateProperty(Payment, { by: "card", brand, cvv: "1" }, "cvv").valid,
    );
    expect(verdicts).toEqual([false, true]);
  });

  test("must not share a tag with another member, or be itself", () => {
    expect(() => p.isAsync(p.variant("by", [Card, card("other")]))).toThrow("its own by");
    const Loop = p.variant("by", [p.lazy(() => Loop)]);
    expect(() => p.isAsync(Loop)).toThrow("A variant contains itself");
  });
});
