/** The built-ins of version 0.1, whose names no constraint of a user can have. Never add to them. */
export const RESERVED_NAMES: readonly string[] = `
  assertFalse assertTrue atLeastOneOf base64 contains decimalMax decimalMin digits email endsWith exactlyOneOf
  exclusiveMax exclusiveMin fieldsMatch future futureOrPresent hostname ipv4 ipv6 isNull isoDate isoDateTime
  isoDuration isoTime max min multipleOf negative negativeOrZero notBlank notContains notEmpty notNull oneOf ordered
  past pastOrPresent pattern positive positiveOrZero range requiredWith size startsWith strongPassword
  uniqueElements uri url uuid`
  .trim()
  .split(/\s+/);
