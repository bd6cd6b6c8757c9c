import { expect, it } from "vitest";
import { fileSize } from "../files/index.js";
import { iban, phone } from "../identifiers/index.js";
import * as p from "../index.js";
import ru from "../locales/ru.js";
import { translation } from "./translation.js";

const messageOf = (bundle, constraint, value) =>
  p.createValidator({ locale: bundle.locale, bundles: [bundle] }).validate(p.unknown(constraint), value).violations[0]
    .message;

it.each([
  ["a list with or", p.oneOf([1.5, 2]), 0, "должно иметь значение 1,5 или 2"],
  ["an optional part", iban({ countries: ["DE", "FR"] }), "", "должно быть корректным номером IBAN (DE или FR)"],
  ["no optional part", iban(), "", "должно быть корректным номером IBAN"],
  ["a variant", p.decimalMin("1", { inclusive: false }), 1, "должно быть больше 1"],
  ["the format of unreadable text", p.decimalMin("1"), "1,5", "должно быть корректным числом, например 1234.56"],
  ["its own units", fileSize({ min: 2048 }), new File([], "a"), "размер файла должен быть не меньше 2 КиБ"],
  ["its own words in a list", p.strongPassword(), "Ab!", "должно содержать не менее 8 символов и цифру"],
  [
    "the kinds of line",
    phone({ types: ["mobile", "landline"], countries: ["DE"] }),
    "",
    "должно быть корректным номером телефона (мобильный или стационарный; DE)",
  ],
])("writes %s", (_, constraint, value, expected) => {
  expect(messageOf(ru, constraint, value)).toBe(expected);
});

it("leaves an inserted value as it is", () => {
  expect(messageOf(ru, p.oneOf(["[{value}]", "$& #", "constructor"]), "")).toBe(
    "должно иметь значение [{value}], $& # или constructor",
  );
});

it("shows English for a message that a language lacks", () => {
  const sparse = translation({ locale: "ru", unreadable: { number: "", date: "" }, messages: {} });
  expect(messageOf(sparse, p.size({ min: 21 }), "")).toBe("must have at least 21 characters");
});
