// Prints the bytes that a million calls leave on the heap, each with fresh options, groups and locale. Needs --expose-gc.
import assert from "node:assert";
import { createValidator, Default } from "@proviso/core";
import de from "@proviso/core/locales/de";
import { schemas } from "../libraries/proviso.js";
import { POOL_SIZE, poolOf } from "../loads.js";
import { heapUsed } from "../memory.js";

const validator = createValidator({ bundles: [de] });
const schema = schemas().flat;
const pool = poolOf("flat", false);

function calls(from: number, to: number): void {
  for (let n = from; n < to; n++) {
    const result = validator.validate(schema, pool[n % POOL_SIZE], {
      groups: [Default],
      locale: `${n % 2 ? "de" : "xx"}-x-${n}`,
    });
    assert.strictEqual(result.violations.length, 3);
  }
}

calls(0, 50_000);
const before = heapUsed();
calls(50_000, 1_050_000);
console.log(heapUsed() - before);
