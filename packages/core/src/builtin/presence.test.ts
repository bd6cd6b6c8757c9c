import { it } from "vitest";
import * as p from "../index.js";
import { expectVerdicts } from "../testing/verdicts.js";

it("notNull refuses only null and undefined", () => {
  expectVerdicts(p.unknown(p.notNull()), "notNull", { accepts: [0, "", false, []], refuses: [null, undefined] });
});

it("isNull accepts only null and undefined", () => {
  expectVerdicts(p.unknown(p.isNull()), "isNull", { accepts: [null, undefined], refuses: [0, "", false] });
});

it("notEmpty wants one character, element or key", () => {
  expectVerdicts(p.unknown(p.notEmpty()), "notEmpty", {
    accepts: [" ", [null], new Set([0]), new Map([[0, 0]]), { a: 0 }],
    refuses: ["", [], new Set(), new Map(), {}, null, undefined],
  });
});

it("notBlank wants one character that is not white space in any script", () => {
  expectVerdicts(p.string(p.notBlank()).optional().nullable(), "notBlank", {
    accepts: ["a", " 0 "],
    refuses: ["", " \t\r\n", "\u00a0\u3000\ufeff", null, undefined],
  });
});

it("assertTrue and assertFalse each accept one value, and skip null", () => {
  expectVerdicts(p.boolean(p.assertTrue()).nullable(), "assertTrue", { accepts: [true, null], refuses: [false] });
  expectVerdicts(p.boolean(p.assertFalse()).nullable(), "assertFalse", { accepts: [false, null], refuses: [true] });
});

it.each(Object.entries({ notBlank: p.notBlank, nullOrNotBlank: p.nullOrNotBlank }))(
  "%s wants a visible character",
  (name, factory) => {
    expectVerdicts(p.string(factory()), name, {
      accepts: ["!", "~", " a", "\u200bé", "❤\ufe0f"],
      refuses: ["", " \t", "\x7f", "\u0085", "\0", "\u200b", "\u3164\u2800\ufe0f"],
    });
  },
);

it("nullOrNotBlank lets an optional value be left out", () => {
  expectVerdicts(p.string(p.nullOrNotBlank()).nullable().optional(), "nullOrNotBlank", {
    accepts: [null, undefined],
    refuses: [" "],
  });
});
