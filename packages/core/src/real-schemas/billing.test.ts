import { expect, expectTypeOf, test } from "vitest";
import { countryCode, currencyCode, iban } from "../identifiers/index.js";
import {
  array,
  assertValid,
  bigint,
  boolean,
  check,
  date,
  decimalMin,
  digits,
  enumOf,
  exactlyOneOf,
  type Input,
  integer,
  isNull,
  jsonText,
  literal,
  max,
  normalizeWith,
  notBlank,
  notEmpty,
  notNull,
  number,
  type Output,
  object,
  pattern,
  positive,
  range,
  record,
  type Schema,
  size,
  startsWith,
  string,
  toUpperCase,
  trim,
  union,
  uniqueElements,
  unknown,
  uuid,
  variant,
  when,
} from "../index.js";
import { problems } from "../testing/problems.js";

const Currency = string(trim(), toUpperCase(), currencyCode());

test("money sent as a decimal and kept in minor units", () => {
  const Money = object(
    {
      amount: string(trim(), decimalMin("0.01"), digits({ integer: 9, fraction: 2 })),
      currency: Currency.default("eur"),
    },
    when({ currency: ["JPY", "KRW"] }, { amount: [digits({ integer: 9, fraction: 0 })] }),
  ).transform(({ amount, currency }) => ({
    minor: Math.round(Number(amount) * (["JPY", "KRW"].includes(currency) ? 1 : 100)),
    currency,
  }));
  expectTypeOf<Output<typeof Money>>().toEqualTypeOf<{ minor: number; currency: string }>();
  expectTypeOf<Input<typeof Money>>().toEqualTypeOf<{ amount: string; currency?: string | undefined }>();

  expect(assertValid(Money, { amount: "19.99" })).toEqual({ minor: 1999, currency: "EUR" });
  expect(problems(Money, { amount: "19.99", currency: "jpy" })).toEqual(["amount digits"]);
  expect(problems(Money, { amount: "0", currency: "euro" })).toEqual(["amount decimalMin", "currency currencyCode"]);
});

test("a customer whose tax number depends on what and where it is", () => {
  const Customer = object(
    {
      kind: enumOf(["person", "company"]).default("person"),
      country: string(toUpperCase(), countryCode()),
      vat: string(trim()).optional(),
      state: string().optional(),
    },
    when({ kind: "company", country: ["DE", "AT"] }, { vat: [notBlank(), pattern(/[A-Z]{2}\w{8,12}/)] }),
    when({ kind: "person" }, { vat: [isNull()] }),
    when({ country: "US" }, { state: [notNull()] }),
  );
  expectTypeOf<Output<typeof Customer>["kind"]>().toEqualTypeOf<"person" | "company">();

  expect(assertValid(Customer, { kind: "company", country: "de", vat: " DE123456789" }).vat).toBe("DE123456789");
  expect(problems(Customer, { kind: "company", country: "de" })).toEqual(["vat notBlank"]);
  expect(problems(Customer, { country: "us", vat: "1" })).toEqual(["vat isNull", "state notNull"]);
});

test("a payment method given by its id, or in full", () => {
  const Method = union([
    string(startsWith("pm_")).transform((id) => ({ type: "saved" as const, id })),
    variant("type", [
      object({ type: literal("card"), token: string(notBlank()), save: boolean().default(false) }),
      object({
        type: literal("sepa"),
        iban: string(
          normalizeWith((text) => text.replaceAll(" ", "")),
          toUpperCase(),
          iban(),
        ),
      }),
    ]),
  ]);
  expectTypeOf<Output<typeof Method>>().toEqualTypeOf<
    { type: "saved"; id: string } | { type: "card"; token: string; save: boolean } | { type: "sepa"; iban: string }
  >();

  expect(assertValid(Method, "pm_1")).toEqual({ type: "saved", id: "pm_1" });
  expect(assertValid(Method, { type: "sepa", iban: "de89 3704 0044 0532 0130 00" })).toEqual({
    type: "sepa",
    iban: "DE89370400440532013000",
  });
  expect(problems(Method, "cus_1")).toEqual(["startsWith"]);
  expect(problems(Method, { type: "card" })).toEqual(["token notBlank"]);
  expect(problems(Method, { type: "cash" })).toEqual(["type type"]);
});

test("an invoice whose lines add up, due 30 days after its issue", () => {
  const Line = object({
    sku: string(toUpperCase()),
    quantity: integer(positive()).default(1),
    cents: integer(positive()),
  });
  const Invoice = object(
    {
      key: string(uuid()).defaultWith(() => crypto.randomUUID()),
      issued: date().defaultWith(() => new Date()),
      due: date().optional(),
      lines: array(Line, notEmpty(), uniqueElements({ by: "sku" })),
      total: integer(),
    },
    check(({ lines, total }) => lines.reduce((sum, line) => sum + line.quantity * line.cents, 0) === total, {
      code: "sum",
      path: "total",
      reads: ["lines", "total"],
    }),
  ).transform((invoice) => ({ ...invoice, due: invoice.due ?? new Date(invoice.issued.getTime() + 30 * 86_400_000) }));
  expectTypeOf<Output<typeof Invoice>["due"]>().toEqualTypeOf<Date>();
  expectTypeOf<Input<typeof Invoice>["issued"]>().toEqualTypeOf<Date | string | undefined>();

  const lines = [{ sku: "a", cents: 500 }];
  expect(assertValid(Invoice, { issued: "2031-03-01T00:00:00Z", lines, total: 500 }).due).toEqual(
    new Date("2031-03-31"),
  );
  expect(problems(Invoice, { lines: [...lines, { sku: "A", cents: 1 }], total: 5 })).toEqual([
    "lines uniqueElements",
    "total sum",
  ]);
  expect(problems(Invoice, { lines: [null], total: 5 })).toEqual(["lines[0] required"]);
});

test("a coupon with a percentage or an amount, which may be too large for a number", () => {
  const Coupon = object(
    {
      percent: number(range({ min: 1, max: 100 })).optional(),
      micros: bigint(positive(), max(10n ** 18n))
        .coerce()
        .optional(),
    },
    exactlyOneOf({ fields: ["percent", "micros"] }),
  );
  expectTypeOf<Output<typeof Coupon>>().toEqualTypeOf<{ percent?: number | undefined; micros?: bigint | undefined }>();

  expect(assertValid(Coupon, { micros: "9007199254740993" })).toEqual({ micros: 9007199254740993n });
  expect(problems(Coupon, { percent: 5, micros: "1" })).toEqual(["exactlyOneOf"]);
  expect(problems(Coupon, { micros: "1.5" })).toEqual(["micros type"]);
});

test("metadata with bounded keys and values", () => {
  const Metadata = record(
    string(trim(), size({ min: 1, max: 8 })),
    union([string(size({ max: 5 })), number(), boolean()]).nullable(),
    size({ max: 3 }),
  ).default({});
  expectTypeOf<Output<typeof Metadata>>().toEqualTypeOf<Record<string, string | number | boolean | null>>();

  expect(assertValid(Metadata, undefined)).toEqual({});
  expect(assertValid(Metadata, { " plan": "pro", seats: 3, old: null })).toEqual({ plan: "pro", seats: 3, old: null });
  expect(problems(Metadata, { muchTooLong: 1, note: "too long", deep: {}, more: 1 })).toEqual([
    "muchTooLong size",
    "note size",
    "deep type",
    "size",
  ]);
});

test("a webhook's envelope around any payload, sent as JSON in a field", () => {
  const envelope = <Out, In>(payload: Schema<Out, In>) =>
    object({
      created: integer(positive()).transform((seconds) => new Date(seconds * 1000)),
      payload: jsonText(payload),
      raw: unknown().optional(),
    });
  const Paid = envelope(object({ invoice: string(), at: date() }).unknownKeys("keep"));
  expectTypeOf<Output<typeof Paid>["payload"]["at"]>().toEqualTypeOf<Date>();
  expectTypeOf<Input<typeof Paid>["payload"]>().toEqualTypeOf<string>();

  const payload = '{"invoice":"in_1","at":"2031-03-05T00:00:00Z","fee":3}';
  expect(assertValid(Paid, { created: 1, payload })).toEqual({
    created: new Date(1000),
    payload: { invoice: "in_1", at: new Date("2031-03-05"), fee: 3 },
  });
  expect(problems(Paid, { created: 0, payload: "{" })).toEqual(["created positive", "payload type"]);
  expect(problems(Paid, { created: 1, payload: '{"invoice":1}' })).toEqual([
    "payload.invoice type",
    "payload.at required",
  ]);
});
