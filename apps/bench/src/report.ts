/** Prints a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

/** Three significant digits. */
export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const twoDecimals = (ratio: number): string => ratio.toFixed(2);
