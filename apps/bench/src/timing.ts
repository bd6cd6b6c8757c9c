/** The optimiser does not decide alike in every process, so each contender gets several, one after another. */
export const PROCESSES = 5;

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] as number;

export function millisecondsOf(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The processor time that this process has used, which waiting for a busy machine does not add to. */
export function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Samples of one round were taken moments apart, so their ratio is steadier than that of two medians. */
export const medianRatio = (ours: readonly number[], theirs: readonly number[]): number =>
  median(ours.map((sample, round) => sample / (theirs[round] as number)));

const shuffled = <T>(items: readonly T[]): T[] =>
  items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);

/**
 * Takes turns between the candidates, so that drift in the machine's speed hits them alike. Each round has an order of
 * its own, since a fixed one can fall into step with the garbage collector.
 */
export async function inTurns<Name extends string, Sample = number>(
  rounds: number,
  candidates: Record<Name, () => Sample | Promise<Sample>>,
) {
  const names = Object.keys(candidates) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Name, Sample[]>;
  for (let round = 0; round < rounds; round++) {
    for (const name of shuffled(names)) samples[name].push(await candidates[name]());
  }
  return samples;
}
