import { expect, it } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

it("accepts the listed values, of the same type", () => {
  expectVerdicts(p.unknown(p.oneOf(["a", 0, 2n, true])), "oneOf", {
    accepts: ["a", 0, -0, 2n, true],
    refuses: ["A", "0", 2, 0n, false, "constructor"],
  });
});

it("lists the choices", () => {
  expect(messages(p.string(p.oneOf(["S", "M", "L"])), "XL")).toEqual(["must be S, M, or L"]);
});

it("refuses an empty list", () => {
  expect(refusal(() => p.oneOf([]))).toBe("Constraint oneOf: list at least one value");
});
