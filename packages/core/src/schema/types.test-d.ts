import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import * as p from "../index.js";

// Input and output are inferred.
const Account = p.object({
  id: p.integer().optional(),
  name: p.string(p.notBlank(), p.size({ max: 5 })),
  born: p.date().nullable(),
  tags: p.array(p.string()).default([]),
});
expectTypeOf<p.Output<typeof Account>>().toEqualTypeOf<{
  id?: number | undefined;
  name: string;
  born: Date | null;
  tags: string[];
}>();
expectTypeOf<p.Input<typeof Account>>().toEqualTypeOf<{
  id?: number | undefined;
  name: string;
  born: Date | string | null;
  tags?: string[] | undefined;
}>();
expectTypeOf(p.assertValid(Account.pick(["name"]).extend({ age: p.bigint() }), {})).toEqualTypeOf<{
  name: string;
  age: bigint;
}>();
expectTypeOf(p.assertValid(Account.omit(["id", "born"]).partial(), {})).toEqualTypeOf<{
  name?: string | undefined;
  tags?: string[] | undefined;
}>();

enum Role {
  Admin,
  Guest,
}
expectTypeOf(p.assertValid(p.enumOf(Role), 0)).toEqualTypeOf<Role>();
expectTypeOf(p.assertValid(p.enumOf(["a", "b"]), 0)).toEqualTypeOf<"a" | "b">();
expectTypeOf(p.assertValid(p.tuple([p.literal(1), p.file()]), 0)).toEqualTypeOf<[1, File]>();
expectTypeOf(p.assertValid(p.record(p.string(), p.boolean()), 0)).toEqualTypeOf<Record<string, boolean>>();
expectTypeOf(p.assertValid(p.map(p.string(), p.set(p.date())), 0)).toEqualTypeOf<Map<string, Set<Date>>>();
expectTypeOf(p.assertValid(p.union([p.string(), p.number()]), 0)).toEqualTypeOf<string | number>();
expectTypeOf(p.assertValid(p.fromStandard(z.string().transform(Number), p.min(1)), 0)).toEqualTypeOf<number>();
const Payment = p.variant("type", [
  p.object({ type: p.literal("card"), last4: p.string() }),
  p.object({ type: p.literal("cash") }),
]);
expectTypeOf<p.Output<typeof Payment>>().toEqualTypeOf<{ type: "card"; last4: string } | { type: "cash" }>();

interface TreeNode {
  name: string;
  children: TreeNode[];
}
const Tree: p.Schema<TreeNode> = p.object({ name: p.string(), children: p.array(p.lazy(() => Tree)) });

expectTypeOf(Account).toExtend<StandardSchemaV1<p.Input<typeof Account>, p.Output<typeof Account>>>();
expectTypeOf(Account).toExtend<StandardJSONSchemaV1>();

// A constraint must fit the kind of value.
// @ts-expect-error min is for numbers
p.string(p.min(1));
// @ts-expect-error size is not for numbers
p.integer().with(p.size({ min: 1 }));
// @ts-expect-error size is not for dates
p.date(p.size({ min: 1 }));
// @ts-expect-error notBlank is for the elements
p.array(p.string(), p.notBlank());
// @ts-expect-error no member is a string
p.union([p.number(), p.boolean()], p.notBlank());
// @ts-expect-error the wrapped schema gives a string
p.fromStandard(z.string()).with(p.min(1));
// @ts-expect-error min is not for objects
Account.with(p.min(1));
p.union([p.string(), p.number()], p.min(1));
p.unknown(p.min(1), p.notNull());
p.unknown().with(p.min(1));
p.string()
  .optional()
  .with(p.notNull(), p.size({ min: 1 }));

// A predicate's parameter is inferred at every position.
p.string(
  p.notBlank(),
  p.check((value) => expectTypeOf(value).toEqualTypeOf<string>()),
);
p.unknown(p.check((value) => expectTypeOf(value).toEqualTypeOf<unknown>()));
p.union(
  [p.string(), p.number()],
  p.check((value) => expectTypeOf(value).toEqualTypeOf<string | number>()),
);
p.object(
  { a: p.date() },
  p.check((value) => expectTypeOf(value).toEqualTypeOf<{ a: Date }>()),
);
Account.with(p.check(({ name }) => expectTypeOf(name).toEqualTypeOf<string>(), { reads: ["name"] })).pick(["name"]);
p.integer()
  .optional()
  .with(p.check((value) => expectTypeOf(value).toEqualTypeOf<number>()));

// Attributes are typed, and field names are checked.
const differ = p.defineConstraint({
  name: "differ",
  attributes: { field: p.fieldName(), others: p.array(p.fieldName()), strict: p.boolean().default(true) },
  validatedBy: {
    object: ({ field, others, strict }) => {
      expectTypeOf(strict).toEqualTypeOf<boolean>();
      return (value) => others.every((other) => value[other] !== value[field]);
    },
  },
});
const pair = { a: p.string(), b: p.string() };
p.object(pair, differ({ field: "a", others: ["b"] }));
// @ts-expect-error no such field
p.object(pair, differ({ field: "a", others: ["c"] }));
// @ts-expect-error no such field
p.object(pair).with(differ({ field: "aa", others: [] }));
p.object(
  pair,
  // @ts-expect-error no such field
  p.check(() => true, { reads: ["c"] }),
);
// @ts-expect-error an attribute is missing
differ({ field: "a" });
// @ts-expect-error a misspelt option
p.min(1, { mesage: "" });
// @ts-expect-error value is a number
p.min("1");

// An annotated object validator fits only objects with those fields.
const shouting = p.defineConstraint({
  name: "shouting",
  validatedBy: { object: () => (guest: { name: string }) => guest.name === guest.name.toUpperCase() },
});
Account.with(shouting());
// @ts-expect-error no name
p.object(pair, shouting());

// A composed constraint fits what all its parts fit.
const quantity = p.defineConstraint({ name: "quantity", composedOf: () => [p.notNull(), p.min(0), p.max(25)] });
p.integer(quantity());
// @ts-expect-error its parts are for numbers
p.string(quantity());

// Services flow into the schema's type.
interface Coupons {
  existing(codes: string[]): Promise<Set<string>>;
}
declare const coupons: Coupons;
const knownCoupon = p.defineConstraint({
  name: "knownCoupon",
  mode: "batch",
  validatedBy: {
    string:
      () =>
      async (codes, { services }: p.BatchContext<{ coupons: Coupons }>) => {
        const found = await services.coupons.existing(codes);
        return codes.map((code) => found.has(code));
      },
  },
});
const coupon = p.defineConstraint({ name: "coupon", composedOf: () => [p.notBlank(), knownCoupon()] });
const Order = p.object({
  lines: p.array(p.object({ coupon: p.string(p.notBlank(), coupon()).optional() })),
  seats: p.integer(
    p.check((seats, { services }: p.ValidatorContext<{ maxSeats: number }>) => seats <= services.maxSeats),
  ),
});
p.validateAsync(Order, {}, { services: { coupons, maxSeats: 5, unrelated: true } });
p.createValidator({ services: { coupons } }).validateAsync(Order, {}, { services: { maxSeats: 5 } });
p.createValidator({ services: { coupons, maxSeats: 5 } }).validateAsync(Order, {});
p.validate(Order.pick(["seats"]), {}, { services: { maxSeats: 5 } });
// @ts-expect-error no services
p.validateAsync(Order, {});
// @ts-expect-error maxSeats is missing
p.validateAsync(Order.partial(), {}, { services: { coupons } });
// @ts-expect-error maxSeats is missing
p.createValidator({ services: { coupons } }).validateAsync(Order, {});
// @ts-expect-error maxSeats has the wrong type
p.validateAsync(Order, {}, { services: { coupons, maxSeats: "5" } });
// @ts-expect-error no services
p.constrained(async (_lines: unknown, _seats: number) => {}, { parameters: Order });
p.constrained(async (_lines: unknown, _seats: number) => {}, { parameters: Order, services: { coupons, maxSeats: 5 } });
expectTypeOf(p.constrained((name: string) => name.length, { returns: p.integer() })).toEqualTypeOf<
  (name: string) => number
>();
expectTypeOf(Order).not.toExtend<StandardSchemaV1>();
expectTypeOf(p.createValidator().bind(Order, { services: { coupons, maxSeats: 5 } })).toExtend<StandardSchemaV1>();

// Annotations narrow array, async and batch validators too.
interface Line {
  sku: string;
}
const inStock = p.defineConstraint({
  name: "inStock",
  mode: "batch",
  validatedBy: { object: () => async (lines: Line[]) => lines.map(({ sku }) => sku !== "") },
});
const affordable = p.defineConstraint({
  name: "affordable",
  mode: "async",
  validatedBy: {
    array:
      () =>
      async (lines: Line[], { services }: p.ValidatorContext<{ budget: number }>) =>
        lines.length < services.budget,
  },
});
const Basket = p.array(p.object({ sku: p.string() }, inStock()), affordable());
expectTypeOf<p.ServicesOf<typeof Basket>>().toEqualTypeOf<{ budget: number }>();
// @ts-expect-error the elements have no sku
p.array(p.string(), affordable());
// @ts-expect-error a promise needs mode "async"
p.defineConstraint({ name: "late", validatedBy: { string: () => async () => true } });

// A schema fits a parameter that asks for less.
expectTypeOf(Account).toExtend<p.Schema>();
expectTypeOf(p.literal("a").optional()).toExtend<p.Schema<string | undefined>>();
expectTypeOf(Order).not.toExtend<p.Schema>();
// @ts-expect-error the default has the wrong type
p.integer().default("1");
// @ts-expect-error no member has this field
Payment.with(differ({ field: "type", others: ["nope"] }));

// A recursive schema names the services that it needs.
const Nested: p.Schema<TreeNode, TreeNode, { coupons: Coupons }> = p.object({
  name: p.string(knownCoupon()),
  children: p.array(p.lazy(() => Nested)),
});
// @ts-expect-error no services
p.validateAsync(Nested, {});

// A check is not chosen by kind, so its predicate must take every member.
const trimmed = p.check((text: string) => text.trim() === text);
// @ts-expect-error it would be shown a number
p.union([p.string(), p.integer()], trimmed);
// @ts-expect-error it would be shown anything
p.unknown(trimmed);
p.string(trimmed);

// What users already have fits as it is.
interface Hint {
  help: string;
}
declare const hint: Hint;
p.min(1, { payload: hint });
p.array(p.string()).default(["a"] as const);
// @ts-expect-error no such severity
p.min(1, { payload: { severity: "info" } });

// A function can be generic in what a schema gives.
const parse = <T>(schema: p.Schema<T, unknown>, value: unknown): T => p.assertValid(schema, value);
expectTypeOf(parse(p.date(), "")).toEqualTypeOf<Date>();
