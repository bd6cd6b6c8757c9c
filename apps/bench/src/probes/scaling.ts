// Prints the time and the retained memory of validating a long order. Needs --expose-gc:
// scaling <file> <variant> <items>
import assert from "node:assert";
import { contenderOf, sink } from "../contender.js";
import { item, order } from "../loads/order.js";
import { heapUsed } from "../memory.js";
import { median, millisecondsOf } from "../timing.js";

const [file, variant, count] = process.argv.slice(2) as [string, string, string];
const length = Number(count);
const contender = await contenderOf(file, variant, "order");
const input = JSON.parse(JSON.stringify({ ...order.valid(0), items: Array.from({ length }, (_, n) => item(n)) }));

function run(): void {
  // As in a server, the last result is garbage by the time of the next call.
  sink.output = undefined;
  assert.strictEqual(contender(input), 0);
}

/** Each sample covers a million items, so that every size pays its share of garbage collection. */
const calls = 1e6 / length;
const time = () =>
  millisecondsOf(() => {
    for (let call = 0; call < calls; call++) run();
  }) / calls;

function memory(): number {
  sink.output = undefined;
  const before = heapUsed();
  run();
  return heapUsed() - before;
}

// The first sample only warms up.
time();
console.log(JSON.stringify({ time: median(Array.from({ length: 5 }, time)), memory: memory() }));
