// Prints the time and the retained memory of validating an order, and one with ten times the items. Needs
// --expose-gc: scaling <file> <variant> <items>
import assert from "node:assert";
import { contenderOf } from "../contender.js";
import { item, order, sink } from "../loads.js";
import { heapUsed } from "../memory.js";
import { inTurns, millisecondsOf } from "../timing.js";

const [file, variant, count] = process.argv.slice(2) as [string, string, string];
const items = Number(count);
const contender = await contenderOf(file, variant, "order");
const orderOf = (length: number) =>
  JSON.parse(JSON.stringify({ ...order(0), items: Array.from({ length }, (_, n) => item(n)) }));
const [small, large] = [orderOf(items), orderOf(10 * items)];

function run(input: unknown): void {
  // As in a server, the last result is garbage by the time of the next call.
  sink.output = undefined;
  assert.strictEqual(contender(input), 0);
}

/** Each sample covers a million items, so that both sizes pay their share of garbage collection. */
const timeOf = (input: unknown, calls: number) => () =>
  millisecondsOf(() => {
    for (let call = 0; call < calls; call++) run(input);
  }) / calls;

const memoryOf = (input: unknown) => () => {
  sink.output = undefined;
  const before = heapUsed();
  run(input);
  return heapUsed() - before;
};

const time = await inTurns(15, { small: timeOf(small, 1e6 / items), large: timeOf(large, 1e5 / items) });
const memory = await inTurns(5, { small: memoryOf(small), large: memoryOf(large) });
console.log(JSON.stringify({ time, memory }));
