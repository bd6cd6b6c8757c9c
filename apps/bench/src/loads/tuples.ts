import { type Load, listOf, withFaults } from "./load.js";

const route = (n: number) => listOf(20, (at) => [((n + at) % 170) - 84.5, ((n * 3 + at) % 350) - 174.5, `Stop ${at}`]);

export const tuples: Load = {
  rules: "a list of 20 tuples of a latitude, a longitude and a name",
  valid: route,
  invalid: (n) =>
    withFaults(route(n), n, [
      [90.5, 0.5, "North"],
      [0.5, -180.5, "West"],
      [0.5, 0.5, n],
    ]),

  proviso: (p) =>
    p.array(
      p.tuple([p.number(p.range({ min: -90, max: 90 })), p.number(p.range({ min: -180, max: 180 })), p.string()]),
    ),
  zod: (z) => z.array(z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180), z.string()])),
  ajv: {
    schema: {
      type: "array",
      items: {
        type: "array",
        items: [
          { type: "number", minimum: -90, maximum: 90 },
          { type: "number", minimum: -180, maximum: 180 },
          { type: "string" },
        ],
        minItems: 3,
        additionalItems: false,
      },
    },
  },
};
