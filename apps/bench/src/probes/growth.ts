// Prints the bytes that a million calls leave on the heap, each with fresh options, groups and locale. Needs --expose-gc.
import assert from "node:assert";
import * as p from "@proviso/core";
import de from "@proviso/core/locales/de";
import { flat } from "../loads/flat.js";
import { POOL_SIZE, poolOf } from "../loads/load.js";
import { heapUsed } from "../memory.js";

const validator = p.createValidator({ bundles: [de] });
const schema = flat.proviso(p);
const pool = poolOf(flat.invalid);

function calls(from: number, to: number): void {
  for (let n = from; n < to; n++) {
    const result = validator.validate(schema, pool[n % POOL_SIZE], {
      groups: [p.Default],
      locale: `${n % 2 ? "de" : "xx"}-x-${n}`,
    });
    assert.strictEqual(result.violations.length, 3);
  }
}

calls(0, 50_000);
const before = heapUsed();
calls(50_000, 1_050_000);
console.log(heapUsed() - before);
