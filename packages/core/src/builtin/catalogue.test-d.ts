import { fileSize, fileType } from "../files/index.js";
import { iban } from "../identifiers/index.js";
import * as p from "../index.js";

const sizes = ["S", "M"] as const;
p.string(p.pattern(/a/), p.pattern("a", { partial: true }), p.decimalMin("1"), p.past(), p.oneOf(sizes), iban());
p.bigint(p.min(1n), p.positive(), p.multipleOf(2), p.range({ min: 0, max: 5n }));
p.date(p.future());
p.set(p.string(), p.uniqueElements());
p.file(fileSize({ max: 1 }), fileType({ allowed: ["image/*"] }));
p.object(
  { a: p.date(), b: p.date().optional() },
  p.ordered({ first: "a", second: "b" }),
  p.atLeastOneOf({ fields: ["a", "b"] }),
);

// @ts-expect-error a pattern is a RegExp or a string
p.pattern(5);
// @ts-expect-error a pattern is needed
p.pattern();
// @ts-expect-error the sign constraints are not for numeric strings
p.string(p.positive());
// @ts-expect-error a number is not a date
p.number(p.past());
// @ts-expect-error a string is not a file
p.string(fileSize({ max: 1 }));
// @ts-expect-error the object has no field c
p.object({ a: p.string(), b: p.string() }, p.requiredWith({ fields: ["c"], dependsOn: "a" }));
