import { expect, it } from "vitest";
import { nationalId } from "../identifiers/national-id/index.js";
import * as p from "../index.js";
import de from "../locales/de.js";

const inGerman = (constraint, ...bundles) =>
  p.createValidator({ locale: "de", bundles: [...bundles, de] }).validate(p.string(constraint), " ").violations[0]
    .message;

it.each([
  ["isoLocalDateTime", p.isoLocalDateTime()],
  ["isoLocalTime", p.isoLocalTime()],
  ["nullOrNotBlank", p.nullOrNotBlank()],
  ["nationalId", nationalId({ country: "BR", type: "cpf" })],
])("a user's constraint named %s keeps its messages beside the built-in's translations", (name, builtIn) => {
  const key = `${name}.message`;
  const own = (messages) => p.defineConstraint({ name, messages, validatedBy: { string: () => () => false } })();
  expect(inGerman(own({ [key]: "mine" }))).toBe("mine");
  expect(inGerman(own(), { locale: "de", messages: { [key]: "meins" } })).toBe("meins");
  expect(inGerman(builtIn)).toMatch(/^(?:muss|darf) /);
});
