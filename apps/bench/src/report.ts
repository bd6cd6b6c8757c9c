/** Prints a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

/** Three significant digits. */
export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** A row of the table of targets. */
export type Target = [what: string, target: string, measured: string, met: string];

export const target = (what: string, goal: string, measured: string, met: boolean): Target => [
  what,
  goal,
  measured,
  met ? "yes" : "**no**",
];

export const atMost = (what: string, ratios: readonly number[], bound: number): Target =>
  target(what, `at most ${bound}`, ratios.map((ratio) => ratio.toFixed(2)).join(", "), Math.max(...ratios) <= bound);
