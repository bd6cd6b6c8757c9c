import { definePlain } from "../constraint/plain.js";
import { forNumbers, type Numeric } from "./numeric.js";

/** Greater than 0. */
export const positive = definePlain({
  name: "positive",
  messages: { "positive.message": "must be greater than 0" },
  validatedBy: forNumbers(() => (value: Numeric) => value > 0),
  jsonSchema: () => ({ exclusiveMinimum: 0 }),
});

/** 0 or more. */
export const positiveOrZero = definePlain({
  name: "positiveOrZero",
  messages: { "positiveOrZero.message": "must be 0 or more" },
  validatedBy: forNumbers(() => (value: Numeric) => value >= 0),
  jsonSchema: () => ({ minimum: 0 }),
});

/** Less than 0. */
export const negative = definePlain({
  name: "negative",
  messages: { "negative.message": "must be less than 0" },
  validatedBy: forNumbers(() => (value: Numeric) => value < 0),
  jsonSchema: () => ({ exclusiveMaximum: 0 }),
});

/** 0 or less. */
export const negativeOrZero = definePlain({
  name: "negativeOrZero",
  messages: { "negativeOrZero.message": "must be 0 or less" },
  validatedBy: forNumbers(() => (value: Numeric) => value <= 0),
  jsonSchema: () => ({ maximum: 0 }),
});
