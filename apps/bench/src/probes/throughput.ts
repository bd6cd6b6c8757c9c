// Answers each message with one library's nanoseconds per call on one load:
// throughput <file> <variant> <load> [the URL of a build of core]
import { checkVerdicts, contenderOf } from "../contender.js";
import { type LoadName, loads } from "../loads/index.js";
import { type Load, POOL_SIZE, poolOf } from "../loads/load.js";
import { answer } from "../probe.js";
import { millisecondsOf } from "../timing.js";

const SAMPLE_MS = 5;
const WARM_UP_MS = 250;

const [file, variant, name, core] = process.argv.slice(2) as [string, string, LoadName, string?];
const load: Load = loads[name];
const run = await contenderOf(file, variant, name, core);
checkVerdicts(run, file, name);

function runBatch(pool: readonly unknown[], from: number, calls: number): void {
  for (let call = from; call < from + calls; call++) run(pool[call % POOL_SIZE]);
}

/** Gives a function that goes on round a pool of inputs for one sample's time. */
function samplerOf(make: (n: number) => unknown): () => number {
  let pool = poolOf(make);
  const text = JSON.stringify(pool);
  let next = 0;
  let batch = POOL_SIZE;
  return () => {
    let calls = 0;
    let spent = 0;
    while (spent < SAMPLE_MS) {
      if (load.freshInputs) pool = JSON.parse(text);
      spent += millisecondsOf(() => runBatch(pool, next, batch));
      calls += batch;
      next = (next + batch) % POOL_SIZE;
    }
    // A slow library gets through only part of the pool in a sample, and goes on from there in the next.
    batch = Math.min(POOL_SIZE, Math.ceil((calls * SAMPLE_MS) / spent));
    return (spent * 1e6) / calls;
  };
}

// Valid and invalid input take turns, so the code is optimised for both, as it would be in a server.
const [valid, invalid] = [samplerOf(load.valid), samplerOf(load.invalid)];
const both = () => ({ valid: valid(), invalid: invalid() });

// Counted in processor time, so that a busy machine does not leave the code half optimised.
const start = process.cpuUsage();
while (process.cpuUsage(start).user < WARM_UP_MS * 1000) both();
answer(both);
