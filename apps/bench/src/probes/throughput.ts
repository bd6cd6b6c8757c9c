// Answers each message with one library's nanoseconds per call on one load: throughput <file> <variant> <load>
import assert from "node:assert";
import { contenderOf } from "../contender.js";
import { type Load, POOL_SIZE, poolOf, sink } from "../loads.js";
import { answer } from "../probe.js";
import { millisecondsOf } from "../timing.js";

const [file, variant, load] = process.argv.slice(2) as [string, string, Load];
const run = await contenderOf(file, variant, load === "varied" ? "flat" : load);

const [valid, invalid] = [poolOf(load, true), poolOf(load, false)];
for (const input of valid) {
  assert.strictEqual(run(input), 0);
  assert.deepStrictEqual(JSON.parse(JSON.stringify(sink.output)), input);
}
for (const input of invalid) assert.strictEqual(run(input), 3);
assert(sink.characters > 0);

/** Goes round the pool for at least 5 ms. */
const sample = (pool: unknown[]) => {
  let calls = 0;
  let spent = 0;
  for (let laps = 1; spent < 5; laps *= 2) {
    spent += millisecondsOf(() => {
      for (let call = 0; call < laps * POOL_SIZE; call++) run(pool[call % POOL_SIZE]);
    });
    calls += laps * POOL_SIZE;
  }
  return (spent * 1e6) / calls;
};

// Valid and invalid input take turns, so the code is optimised for both, as it would be in a server.
const both = () => ({ valid: sample(valid), invalid: sample(invalid) });
for (const end = performance.now() + 400; performance.now() < end; ) both();
answer(both);
