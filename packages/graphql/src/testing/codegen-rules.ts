// A user's module of rules, which the codegen plugin's tests give to `importFrom` and to the server.
import {
  array,
  bigint,
  Default,
  date,
  defineConstraint,
  enumOf,
  group,
  integer,
  max,
  notEmpty,
  positive,
  sequence,
  string,
  unknown,
  type ValidatorContext,
} from "@proviso/core";

export { iban } from "@proviso/core/identifiers";

export const OnUpdate = group("OnUpdate", { extends: [Default] });
export const Strict = group("Strict", { extends: [OnUpdate] });
/** Its export is not named as the group is. */
export const lookups = group("Lookups", { extends: [] });
export const CheapFirst = sequence("CheapFirst", [Default, lookups]);

export const few = defineConstraint({ name: "few", composedOf: () => [positive(), max(3)] });

export const filled = defineConstraint({ name: "filled", composedOf: () => [notEmpty()] });

/** Its export has a built-in's name, and its attribute is changed on the way in. */
export const size = defineConstraint({
  name: "below",
  message: "must be below {value}",
  attributes: { value: integer().transform((value) => value + 1) },
  validatedBy: {
    number:
      ({ value }) =>
      (given) =>
        given < value,
  },
});

export const avoids = defineConstraint({
  name: "avoids",
  message: "must avoid {words}",
  attributes: {
    words: array(string()).default(["x"]),
    where: enumOf(["START", "END"]).default("START"),
    since: date().optional(),
  },
  validatedBy: {
    string:
      ({ words, where }) =>
      (text) =>
        !words.some((word) => (where === "START" ? text.startsWith(word) : text.endsWith(word))),
  },
});

export const free = defineConstraint({
  name: "free",
  message: "is taken",
  mode: "async",
  validatedBy: {
    string:
      () =>
      async (text, { services }: ValidatorContext<{ taken: string[] }>) =>
        !services.taken.includes(text),
  },
});

/** No SDL can give its attribute. */
export const onlyInCode = defineConstraint({
  name: "onlyInCode",
  attributes: { value: unknown() },
  validatedBy: { any: () => () => true },
});

export const BigIntSchema = bigint().coerce();
