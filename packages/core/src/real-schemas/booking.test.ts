import { expect, expectTypeOf, test } from "vitest";
import { phone } from "../identifiers/index.js";
import {
  array,
  assertTrue,
  assertValid,
  atLeastOneOf,
  boolean,
  byField,
  check,
  date,
  email,
  emptyAsAbsent,
  enumOf,
  type Input,
  integer,
  isoDate,
  isoLocalTime,
  literal,
  normalizeWith,
  notBlank,
  notNull,
  nullOrNotBlank,
  type Output,
  object,
  ordered,
  pattern,
  range,
  record,
  size,
  string,
  toJsonSchema,
  toLowerCase,
  trim,
  tuple,
  uniqueElements,
  url,
  validate,
  variant,
  when,
} from "../index.js";
import { problems } from "../testing/problems.js";

test("a guest's form, with a tidied email and fields left empty", () => {
  const Guest = object({
    email: string(trim(), toLowerCase(), email()),
    name: string(trim(), notBlank(), size({ max: 80 })),
    phone: string(trim(), emptyAsAbsent(), phone({ countries: ["DE"] })).optional(),
    website: string(trim(), emptyAsAbsent(), url()).nullable().default(null),
    terms: boolean(assertTrue()).coerce(),
  });
  expectTypeOf<Output<typeof Guest>>().toEqualTypeOf<{
    email: string;
    name: string;
    phone?: string | undefined;
    website: string | null;
    terms: boolean;
  }>();

  const sent = { email: " Ada@Example.COM ", name: " Ada ", phone: " ", website: "", terms: "on" };
  expect(assertValid(Guest, sent)).toStrictEqual({ email: "ada@example.com", name: "Ada", website: null, terms: true });
  expect(problems(Guest, { email: "ada", name: " ", phone: "12", website: "x", terms: "off" })).toEqual([
    "email email",
    "name notBlank",
    "phone phone",
    "website url",
    "terms assertTrue",
  ]);
});

test("a stay of at most 30 nights, which are counted for the handler", () => {
  const nightsOf = (stay: { arrival: string; departure: string }) =>
    (Date.parse(stay.departure) - Date.parse(stay.arrival)) / 86_400_000;
  const Stay = object(
    { arrival: string(isoDate()), departure: string(isoDate()) },
    ordered({ first: "arrival", second: "departure", strict: true }),
  )
    .transform((stay) => ({ ...stay, nights: nightsOf(stay) }))
    .with(check(({ nights }) => nights <= 30, { code: "tooLong", path: "departure" }));
  expectTypeOf<Output<typeof Stay>>().toEqualTypeOf<{ arrival: string; departure: string; nights: number }>();

  expect(assertValid(Stay, { arrival: "2031-03-05", departure: "2031-03-07" }).nights).toBe(2);
  expect(problems(Stay, { arrival: "2031-03-05", departure: "2031-03-05" })).toEqual(["departure ordered"]);
  expect(problems(Stay, { arrival: "2031-03-05", departure: "2031-05-05" })).toEqual(["departure tooLong"]);
  expect(problems(Stay, { arrival: "2031-02-30", departure: "2031-03-05" })).toContain("arrival isoDate");
});

test("a party that needs a cot's answer only if it has an infant", () => {
  const Party = object(
    {
      adults: integer(range({ min: 1, max: 8 })),
      childAges: array(integer(range({ min: 0, max: 17 }))).default([]),
      cot: boolean().optional(),
    },
    when(({ childAges }) => childAges.some((age) => age < 2), { cot: [notNull()] }, { reads: ["childAges"] }),
  );
  expectTypeOf<Output<typeof Party>>().toEqualTypeOf<{
    adults: number;
    childAges: number[];
    cot?: boolean | undefined;
  }>();

  expect(assertValid(Party, { adults: 2 })).toEqual({ adults: 2, childAges: [] });
  expect(problems(Party, { adults: 2, childAges: [1] })).toEqual(["cot notNull"]);
  expect(problems(Party, { adults: 2, childAges: "1" })).toEqual(["childAges type"]);
});

test("a listing whose slug is made from its title unless one is sent", () => {
  const slugify = (text: string) =>
    text
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "");
  const Slug = string(pattern(/[a-z0-9]+(-[a-z0-9]+)*/), size({ max: 40 }));
  const Listing = object({
    title: string(trim(), notBlank()),
    slug: string(normalizeWith(slugify), emptyAsAbsent()).optional(),
  })
    .transform(({ title, slug }) => ({ title, slug: slug ?? slugify(title) }))
    .pipe(object({ title: string(), slug: Slug }));
  expectTypeOf<Output<typeof Listing>>().toEqualTypeOf<{ title: string; slug: string }>();

  expect(assertValid(Listing, { title: "Sea View, 2nd floor" }).slug).toBe("sea-view-2nd-floor");
  expect(assertValid(Listing, { title: "Loft", slug: "My Loft!" }).slug).toBe("my-loft");
  expect(problems(Listing, { title: "!!!" })).toEqual(["slug pattern"]);
});

test("a patch that must change something, and in which null clears the note", () => {
  const Reservation = object(
    {
      id: integer(),
      start: date(),
      end: date(),
      guests: integer().default(1),
      note: string(trim(), nullOrNotBlank()).nullable(),
    },
    ordered({ first: "start", second: "end" }),
  );
  const Patch = Reservation.omit(["id"])
    .partial()
    .unknownKeys("reject")
    .with(check((patch) => Object.keys(patch).length > 0, { code: "empty" }));
  expectTypeOf<Output<typeof Patch>>().toEqualTypeOf<{
    start?: Date | undefined;
    end?: Date | undefined;
    guests?: number | undefined;
    note?: string | null | undefined;
  }>();

  expect(assertValid(Patch, { note: null })).toStrictEqual({ note: null });
  expect(problems(Patch, {})).toEqual(["empty"]);
  expect(problems(Patch, { start: "2031-03-05T09:00:00Z" })).toEqual(["end required"]);
  expect(problems(Patch, { id: 1, guests: 2 })).toEqual(["id unknownKey"]);
});

test("opening hours by weekday", () => {
  const Time = string(isoLocalTime());
  const Hours = record(
    enumOf(["mon", "tue", "wed"], toLowerCase()),
    array(
      tuple(
        [Time, Time],
        check(([from, to]) => from < to, { code: "order" }),
      ),
      uniqueElements(),
    ),
  );
  expectTypeOf<Output<typeof Hours>>().toEqualTypeOf<Partial<Record<"mon" | "tue" | "wed", [string, string][]>>>();

  expect(assertValid(Hours, { Mon: [["09:00", "12:00"]] })).toEqual({ mon: [["09:00", "12:00"]] });
  expect(problems(Hours, { tue: [["12:00", "09:00"], ["09:00"]], sun: [] })).toEqual([
    "tue[0] order",
    "tue[1] type",
    "sun type",
  ]);
});

test("a reminder by one of several channels, with labels and descriptions", () => {
  const Common = object({
    hoursBefore: integer(range({ min: 1, max: 72 }))
      .default(24)
      .meta({ description: "Before arrival" }),
  });
  const Reminder = variant("channel", [
    Common.extend({
      channel: literal("email"),
      to: string(email({ message: "{label} is no address" })).meta({ title: "Recipient" }),
    }),
    Common.extend({
      channel: enumOf(["sms", "call"]),
      mobile: string().optional(),
      landline: string().optional(),
    }).with(atLeastOneOf({ fields: ["mobile", "landline"] })),
  ]).meta({ id: "Reminder" });
  expectTypeOf<Extract<Output<typeof Reminder>, { channel: "email" }>>().toEqualTypeOf<{
    hoursBefore: number;
    channel: "email";
    to: string;
  }>();
  expectTypeOf<Input<typeof Reminder>["hoursBefore"]>().toEqualTypeOf<number | undefined>();

  expect(assertValid(Reminder, { channel: "sms", mobile: "1" })).toEqual({
    channel: "sms",
    mobile: "1",
    hoursBefore: 24,
  });
  expect(problems(Reminder, { channel: "call" })).toEqual(["atLeastOneOf"]);
  expect(byField(validate(Reminder, { channel: "email", to: "x" }).violations).fields).toEqual({
    to: ["Recipient is no address"],
  });
  expect(JSON.stringify(toJsonSchema(Reminder))).toContain('"description":"Before arrival"');
});
