import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifestOf, root } from "./workspace.js";

export interface Entry {
  /** What users import: `@proviso/core/locales/de`. */
  readonly specifier: string;
  /** The specifier as `exports` has it: `@proviso/core/locales/*`. */
  readonly pattern: string;
  /** The path of its declaration file. */
  readonly declarations: string;
}

/** The entry points of a built package, with each `*` in its `exports` filled in. */
export function entriesOf(folder: string): Entry[] {
  const { name, exports } = manifestOf(`packages/${folder}`);
  return Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) => {
    if (!types) return [];
    const pattern = name + path.slice(1);
    const file = join(root, "packages", folder, types);
    const stems = path.includes("*")
      ? readdirSync(dirname(file)).flatMap((one) => /^(.*)\.d\.ts$/.exec(one)?.[1] ?? [])
      : [""];
    return stems
      .sort()
      .map((stem) => ({ specifier: pattern.replace("*", stem), pattern, declarations: file.replace("*", stem) }));
  });
}
