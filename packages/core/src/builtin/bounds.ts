import { defineConstraint } from "../constraint/define.js";
import { union } from "../schema/alternatives.js";
import { bigint, number } from "../schema/scalars.js";

const attributes = { value: union([number(), bigint()]) };

/** At least `value`. */
export const min = defineConstraint({
  name: "min",
  messages: { "min.message": "must be at least {value}" },
  attributes,
  validatedBy: {
    number:
      ({ value: bound }) =>
      (value) =>
        value >= bound,
    bigint:
      ({ value: bound }) =>
      (value) =>
        value >= bound,
  },
  jsonSchema: ({ value }) => ({ minimum: Number(value) }),
});

/** At most `value`. */
export const max = defineConstraint({
  name: "max",
  messages: { "max.message": "must be at most {value}" },
  attributes,
  validatedBy: {
    number:
      ({ value: bound }) =>
      (value) =>
        value <= bound,
    bigint:
      ({ value: bound }) =>
      (value) =>
        value <= bound,
  },
  jsonSchema: ({ value }) => ({ maximum: Number(value) }),
});
