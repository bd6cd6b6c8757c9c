/** Prints a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

/** Three significant digits. */
export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Two decimals, or three for a ratio so small that two would say little. */
export const formatRatio = (ratio: number): string => ratio.toFixed(ratio < 0.1 ? 3 : 2);
