import { expect, expectTypeOf, test } from "vitest";
import {
  array,
  assertValid,
  boolean,
  check,
  commaList,
  date,
  enumOf,
  type Input,
  integer,
  isoDate,
  jsonText,
  lazy,
  literal,
  min,
  notEmpty,
  number,
  type Output,
  object,
  ordered,
  range,
  record,
  type Schema,
  size,
  string,
  toLowerCase,
  tuple,
  union,
  uniqueElements,
  unknown,
  variant,
} from "../index.js";
import { problems } from "../testing/problems.js";

test("paging from a query string, with a page size that is capped rather than refused", () => {
  const Paging = object({
    page: integer(min(1)).default(1),
    perPage: integer(min(1))
      .transform((count) => Math.min(count, 100))
      .default(20),
    archived: boolean().optional(),
  })
    .coerce()
    .transform(({ page, perPage, archived }) => ({ offset: (page - 1) * perPage, limit: perPage, archived }));
  expectTypeOf<Output<typeof Paging>>().toEqualTypeOf<{
    offset: number;
    limit: number;
    archived: boolean | undefined;
  }>();

  expect(assertValid(Paging, { page: "3", perPage: "500", archived: "" })).toEqual({ offset: 200, limit: 100 });
  expect(problems(Paging, { page: "0", perPage: ["1", "2"], archived: "maybe" })).toEqual([
    "page min",
    "perPage type",
    "archived type",
  ]);
});

test("comma lists of metrics, of sort keys and of a box's corners", () => {
  const SortKey = string()
    .transform((text) => ({ field: text.replace(/^-/, ""), descending: text.startsWith("-") }))
    .pipe(object({ field: enumOf(["day", "visits"]), descending: boolean() }));
  const Report = object({
    metrics: commaList(array(enumOf(["visits", "sales"], toLowerCase()), notEmpty(), uniqueElements())),
    sort: commaList(array(SortKey, uniqueElements({ by: "field" }))).default(["-day"]),
    near: commaList(tuple([number(range({ min: -90, max: 90 })), number(range({ min: -180, max: 180 }))]))
      .coerce()
      .optional(),
  });
  expectTypeOf<Output<typeof Report>>().toEqualTypeOf<{
    metrics: ("visits" | "sales")[];
    sort: { field: "day" | "visits"; descending: boolean }[];
    near?: [number, number] | undefined;
  }>();

  expect(assertValid(Report, { metrics: "Visits, sales", near: "52.5,13.4" })).toEqual({
    metrics: ["visits", "sales"],
    sort: [{ field: "day", descending: true }],
    near: [52.5, 13.4],
  });
  expect(problems(Report, { metrics: ",", sort: "day,-day", near: "91,0" })).toEqual([
    "metrics notEmpty",
    "sort uniqueElements",
    "near[0] range",
  ]);
  expect(problems(Report, { metrics: "clicks", sort: "-price" })).toEqual(["metrics[0] type", "sort[0].field type"]);
});

test("a period that is a preset, or two days or instants", () => {
  const Moment = union([date(), string(isoDate()).transform((day) => new Date(day))]);
  const Period = union([
    enumOf(["today", "7d", "30d"]),
    object({ from: Moment, to: Moment }, ordered({ first: "from", second: "to" })),
  ]).default("7d");
  expectTypeOf<Output<typeof Period>>().toEqualTypeOf<"today" | "7d" | "30d" | { from: Date; to: Date }>();

  expect(assertValid(Period, undefined)).toBe("7d");
  expect(assertValid(Period, { from: "2031-03-05", to: "2031-03-05T09:00:00Z" })).toEqual({
    from: new Date("2031-03-05"),
    to: new Date("2031-03-05T09:00:00Z"),
  });
  expect(problems(Period, { from: "2031-03-06", to: "2031-03-05" })).toEqual(["to ordered"]);
  expect(problems(Period, "1y")).toEqual(["type"]);
});

test("a filter that nests, sent as JSON in a query parameter", () => {
  type Filter =
    | { op: "and" | "or"; of: Filter[] }
    | { op: "not"; filter: Filter }
    | { op: "eq"; field: string; value: string | number };
  const Filter: Schema<Filter> = variant("op", [
    object({
      op: enumOf(["and", "or"]),
      of: array(
        lazy(() => Filter),
        size({ min: 1, max: 10 }),
      ),
    }),
    object({ op: literal("not"), filter: lazy(() => Filter) }),
    object({ op: literal("eq"), field: string(), value: union([string(), number()]) }),
  ]);
  const Query = object({ where: jsonText(Filter).optional() }).coerce();
  expectTypeOf<Output<typeof Query>>().toEqualTypeOf<{ where?: Filter | undefined }>();

  const where = { op: "and", of: [{ op: "not", filter: { op: "eq", field: "plan", value: "1" } }] };
  expect(assertValid(Query, { where: JSON.stringify(where) })).toEqual({ where });
  expect(assertValid(Query, { where: "" })).toEqual({});
  expect(problems(Query, { where: '{"op":"or","of":[{"op":"not","filter":{"op":"gt"}}]}' })).toEqual([
    "where.of[0].filter.op type",
  ]);
});

test("one event or a batch of them, with any JSON as their properties", () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  const Json: Schema<Json> = lazy(() =>
    union([string(), number(), boolean(), literal(null), array(Json), record(string(), Json)]),
  );
  const Event = object({ name: string(), properties: record(string(), Json).default({}) });
  const Events = unknown()
    .transform((sent) => (Array.isArray(sent) ? sent : [sent]))
    .pipe(array(Event, size({ max: 2 })));
  expectTypeOf<Output<typeof Events>>().toEqualTypeOf<{ name: string; properties: Record<string, Json> }[]>();
  expectTypeOf<Input<typeof Events>>().toBeUnknown();

  expect(assertValid(Events, { name: "view", properties: { tags: [1, null, { a: true }] } })).toEqual([
    { name: "view", properties: { tags: [1, null, { a: true }] } },
  ]);
  expect(problems(Events, [{ name: "view", properties: { at: [Number.NaN] } }])).toEqual(["[0].properties.at[0] type"]);
  expect(problems(Events, undefined)).toEqual(["[0] required"]);
});

test("an opaque cursor, and a time zone that the runtime knows", () => {
  const Cursor = string()
    .transform((text) => Buffer.from(text, "base64url").toString())
    .pipe(jsonText(object({ id: integer(), at: date() })));
  const zones = new Set(["UTC", ...Intl.supportedValuesOf("timeZone")]);
  const Export = object({
    after: Cursor.optional(),
    zone: string(check((zone) => zones.has(zone), { code: "zone" })).default("UTC"),
  });
  expectTypeOf<Output<typeof Export>>().toEqualTypeOf<{ after?: { id: number; at: Date } | undefined; zone: string }>();

  const after = Buffer.from('{"id":7,"at":"2031-03-05T00:00:00Z"}').toString("base64url");
  expect(assertValid(Export, { after })).toEqual({ after: { id: 7, at: new Date("2031-03-05") }, zone: "UTC" });
  expect(problems(Export, { after: "junk", zone: "Mars/Olympus" })).toEqual(["after type", "zone zone"]);
});
