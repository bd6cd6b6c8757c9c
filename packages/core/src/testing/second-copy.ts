import { vi } from "vitest";

/** Loads core's modules again, as a bundler or a second installation does. */
export async function secondCopy() {
  vi.resetModules();
  await import("./generate-at-once.js");
  return {
    ...(await import("../index.js")),
    ...(await import("../classes/index.js")),
    ...(await import("../adapter/index.js")),
    de: (await import("../locales/de.js")).default,
  };
}

/** The group or sequence that the same declaration gives in another copy. */
export function madeAgainBy(copy, one) {
  if (one === copy.Default) return one;
  const again = (list) => list.map((inner) => madeAgainBy(copy, inner));
  return one.steps ? copy.sequence(one.name, again(one.steps)) : copy.group(one.name, { extends: again(one.extends) });
}
