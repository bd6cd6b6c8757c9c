/** One text of a MessageFormat choice, for the numbers from its limit up. */
interface Option {
  readonly limit: number;
  readonly isExclusive: boolean;
  readonly text: string;
}

const OPTION = /^\s*(-?(?:\d+(?:\.\d+)?|∞))\s*([#≤<])(.*)$/s;

/** Reads a style such as `1#item|1<items` as a function from a number to its text, or gives undefined. */
export function parseChoice(style: string): ((count: number) => string) | undefined {
  const options: Option[] = [];
  for (const source of style.split("|")) {
    const [, limit, sign, text = ""] = OPTION.exec(source) ?? [];
    if (limit === undefined) return undefined;
    options.push({ limit: Number(limit.replace("∞", "Infinity")), isExclusive: sign === "<", text });
  }
  return (count) => {
    const reached = options.filter(({ limit, isExclusive }) => (isExclusive ? count > limit : count >= limit));
    return (reached.at(-1) ?? options[0])?.text ?? "";
  };
}
