const PREFIXES = [
  ["Gi", 2 ** 30],
  ["G", 1e9],
  ["Mi", 2 ** 20],
  ["M", 1e6],
  ["Ki", 2 ** 10],
  ["k", 1e3],
] as const;

/** A size in the largest unit that needs no rounding, so that the message names the very limit that is applied. */
export function formatBytes(bytes: number): string {
  const [prefix, unit] = PREFIXES.find(([, unit]) => bytes > 0 && bytes % unit === 0) ?? ["", 1];
  return `${bytes / unit} ${prefix}B`;
}
