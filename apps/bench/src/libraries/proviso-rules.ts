import type { Rules } from "../loads/flat.js";
import type { Core } from "../loads/load.js";

/** The same rules as a user would define them. */
export const userDefined = (p: Core): Rules => ({
  pattern: (regex, options) =>
    p.defineConstraint({
      name: "shaped",
      message: "has the wrong shape",
      composedOf: () => [p.pattern(regex)],
      reportAsSingleViolation: true,
    })(options),
  size: p.defineConstraint({
    name: "length",
    message: "must have {min} to {max} characters",
    attributes: { min: p.integer(), max: p.integer() },
    validatedBy: {
      string:
        ({ min, max }) =>
        (value) =>
          value.length >= min && value.length <= max,
    },
  }),
  range: p.defineConstraint({
    name: "between",
    message: "must be from {min} to {max}",
    attributes: { min: p.number(), max: p.number() },
    validatedBy: {
      number:
        ({ min, max }) =>
        (value) =>
          value >= min && value <= max,
    },
  }),
  min: p.defineConstraint({
    name: "atLeast",
    message: "must be {value} or more",
    attributes: { value: p.number() },
    validatedBy: {
      number:
        ({ value: bound }) =>
        (value) =>
          value >= bound,
    },
  }),
});

/** The regex engine runs every time, where the built-in `pattern` often has a faster way. */
export const withRegExp = (p: Core): Rules => ({
  ...userDefined(p),
  pattern: (regex, options) =>
    p.defineConstraint({
      name: "shaped",
      message: "has the wrong shape",
      validatedBy: { string: () => (value) => regex.test(value) },
    })(options),
});

/** Each range reads its context, which the others are spared. */
export const withContext = (p: Core): Rules => ({
  ...userDefined(p),
  range: p.defineConstraint({
    name: "between",
    message: "must be from {min} to {max}",
    attributes: { min: p.number(), max: p.number() },
    validatedBy: {
      number:
        ({ min, max }) =>
        (value, context) =>
          context.locale !== "" && value >= min && value <= max,
    },
  }),
});
