import * as builtins from "../builtin/index.js";
import * as files from "../files/index.js";
import * as identifiers from "../identifiers/index.js";
import { nationalId } from "../identifiers/national-id/index.js";

export const factories = { ...builtins, ...identifiers, nationalId, ...files };

const COUNTRIES = [[], [{ countries: ["DE", "FR"] }]];
const BOUNDS = [[{ min: 2 }], [{ max: 0 }], [{ min: 2, max: 2 }], [{ min: 2, max: 5 }]];
const DECIMALS = [["2.5"], ["2.5", { inclusive: false }]];

/** Arguments for each constraint that takes any: one list for each wording of its message. */
const ARGUMENTS = {
  min: [[2]],
  max: [[2]],
  exclusiveMin: [[2]],
  exclusiveMax: [[2]],
  range: [[{ min: 2, max: 5 }]],
  decimalMin: DECIMALS,
  decimalMax: DECIMALS,
  digits: [[{ integer: 1, fraction: 0 }], [{ integer: 2, fraction: 3 }]],
  multipleOf: [[7], [0.25]],
  size: BOUNDS,
  pattern: [[/[a-z.]+/], ["\\d", { partial: true }]],
  startsWith: [["a."]],
  endsWith: [["(a)"]],
  contains: [["a."]],
  notContains: [["a."]],
  oneOf: [[["a", 2, true]]],
  uniqueElements: [[], [{ by: "a" }]],
  url: [[], [{ hosts: ["a.example", "*.a.example"] }]],
  uuid: [[], [{ versions: [4, 7] }]],
  fieldsMatch: [[{ field: "a", match: "b" }]],
  requiredWith: [[{ fields: ["b"], dependsOn: "a" }]],
  ordered: [[{ first: "a", second: "b" }], [{ first: "a", second: "b", strict: true }]],
  atLeastOneOf: [[{ fields: ["a", "b"] }]],
  exactlyOneOf: [[{ fields: ["a", "b"] }]],
  iban: COUNTRIES,
  phone: [...COUNTRIES, [{ types: ["mobile", "landline", "tollFree"] }]],
  nationalId: [[{ country: "BR", type: "cpf" }]],
  postalCode: COUNTRIES,
  isbn: [[], [{ version: 10 }]],
  fileSize: BOUNDS,
  fileExtension: [[{ allowed: ["pdf", "png"] }]],
  fileType: [[{ allowed: ["application/pdf", "image/*"] }]],
};

/** `[name, constraint]` for every built-in. */
export const uses = Object.entries(factories).flatMap(([name, factory]) =>
  (ARGUMENTS[name] ?? [[]]).map((args) => [name, factory(...args)]),
);
