// Prints the time and the retained memory of validating an order of many items. Needs --expose-gc.
import assert from "node:assert";
import { variants as byHand } from "../libraries/by-hand.js";
import { variants as proviso } from "../libraries/proviso.js";
import { type Contender, item, order, sink } from "../loads.js";
import { heapUsed } from "../memory.js";
import { inTurns, millisecondsOf } from "../timing.js";

const contender = (process.argv[2] === "By hand" ? byHand["By hand"] : proviso.Proviso)().order as Contender;
const orderOf = (length: number) =>
  JSON.parse(JSON.stringify({ ...order(0), items: Array.from({ length }, (_, n) => item(n)) }));
const [small, large] = [orderOf(10_000), orderOf(100_000)];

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

const time = await inTurns(15, { small: timeOf(small, 100), large: timeOf(large, 10) });
const memory = await inTurns(5, { small: memoryOf(small), large: memoryOf(large) });
console.log(JSON.stringify({ time, memory }));
