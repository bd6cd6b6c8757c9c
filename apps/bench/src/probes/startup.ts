// Prints the milliseconds to declare and first run 200 different flat schemas, imports excluded: startup <library>
import assert from "node:assert";
import * as p from "@proviso/core";
import { Ajv } from "ajv";
import { flat, ROLES, USERNAME, ZIP } from "../loads/flat.js";
import { poolOf } from "../loads/load.js";
import { millisecondsOf } from "../timing.js";

const input = poolOf(flat.valid)[0];
const ajv = new Ajv({ allErrors: true });

const declareAndRun = {
  Proviso: (extra: string) =>
    p.validate(
      p.object({
        username: p.string(p.pattern(USERNAME)),
        zip: p.string(p.pattern(ZIP)),
        name: p.string(p.size({ min: 2, max: 40 })),
        age: p.integer(p.range({ min: 18, max: 120 })),
        role: p.enumOf(ROLES),
        active: p.boolean(),
        [extra]: p.string().optional(),
      }),
      input,
    ).valid,
  Ajv: (extra: string) =>
    ajv.compile({ ...flat.ajv.schema, properties: { ...flat.ajv.schema.properties, [extra]: { type: "string" } } })(
      input,
    ),
}[process.argv[2] as "Proviso" | "Ajv"];

console.log(
  millisecondsOf(() => {
    for (let n = 0; n < 200; n++) assert(declareAndRun(`extra${n}`));
  }),
);
