import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Requirement } from "../builtin/strong-password.js";
import type { PhoneAttributes, PhoneType } from "../identifiers/phone-types.js";
import type { MessageContext } from "../message/bundle.js";

const byInclusion = ({ inclusive }: { inclusive: boolean }) => (inclusive ? "inclusive" : "exclusive");

/** For each message with several wordings, the name of the one that a violation needs. */
export const variantOf = {
  "size.message": (bounds: CountBounds, { kind }: MessageContext) =>
    `${shapeOf(bounds)}${kind === "string" ? "Characters" : "Items"}` as const,
  "fileSize.message": shapeOf,
  "decimalMin.message": byInclusion,
  "decimalMax.message": byInclusion,
  "digits.message": ({ fraction }: { fraction: number }) => (fraction === 0 ? "whole" : "decimal"),
  "uniqueElements.message": ({ by, reportAt }: { by?: string; reportAt?: string }) => {
    if (reportAt === "element") return "element";
    return by === undefined ? "whole" : "byField";
  },
  "strongPassword.message": () => "sentence" as const,
  "ordered.message": ({ strict, numeric }: { strict: boolean; numeric: boolean }) => {
    if (strict) return numeric ? "greater" : "after";
    return numeric ? "notLess" : "notBefore";
  },
  "phone.message": ({ types = [] }: PhoneAttributes) =>
    types.every((type) => type === "mobile") ? "mobileOnly" : "ofTypes",
};

/** For each message that lists words of the language, their names. */
interface Words {
  "strongPassword.message": Requirement;
  "phone.message": PhoneType;
}

/** The phrases that a language gives for each message with several wordings. */
export type Variants = {
  readonly [Key in keyof typeof variantOf]?: Readonly<
    Record<ReturnType<(typeof variantOf)[Key]> | (Key extends keyof Words ? Words[Key] : never), string>
  >;
};

/** The messages that name a format instead of their rule when the text is not in it. */
export const formatOf: Readonly<Record<string, "number" | "date">> = {
  "decimalMin.message": "number",
  "decimalMax.message": "number",
  "digits.message": "number",
  "multipleOf.message": "number",
  "past.message": "date",
  "pastOrPresent.message": "date",
  "future.message": "date",
  "futureOrPresent.message": "date",
};

/** The messages that show how to write a number when the text is one in another spelling. */
export const spellingOf: Readonly<Record<string, "number" | "integer">> = {
  "type.number": "number",
  "type.integer": "integer",
  "type.bigint": "integer",
};
