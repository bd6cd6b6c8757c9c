import assert from "node:assert";
import type { Contender, Contenders, Rules } from "./loads.js";

/** Loads one file of libraries/, so that a process holds no other library. */
export async function contenderOf(file: string, variant: string, rules: Rules): Promise<Contender> {
  const { variants } = (await import(`./libraries/${file}.js`)) as { variants: Record<string, () => Contenders> };
  const contender = variants[variant]?.()[rules];
  assert(contender, `${variant} has no ${rules}`);
  return contender;
}
