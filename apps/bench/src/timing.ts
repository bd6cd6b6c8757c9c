/** The optimiser does not decide alike in every process, so each contender gets several, one after another. */
export const PROCESSES = 9;

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] as number;

export function millisecondsOf(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Samples of one round were taken moments apart, so their ratio is steadier than that of two medians. */
export const medianRatio = (ours: readonly number[], theirs: readonly number[]): number =>
  median(ours.map((sample, round) => sample / (theirs[round] as number)));

/** Takes turns between the candidates, so that drift in the machine's speed hits them alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  candidates: Record<Name, () => number | Promise<number>>,
) {
  const entries = Object.entries<() => number | Promise<number>>(candidates);
  const samples = entries.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [, sample]] of entries.entries()) samples[index]?.push(await sample());
  }
  return Object.fromEntries(entries.map(([name], index) => [name, samples[index]])) as Record<Name, number[]>;
}
