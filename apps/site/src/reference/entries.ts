import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Entry {
  /** What users import, as `exports` has it: `@proviso/core/locales/*`. */
  readonly specifier: string;
  /** Its declaration file. For a pattern, that of the first match. */
  readonly declarations: string;
  /** What the `*` of a pattern can stand for. */
  readonly matches: readonly string[];
}

interface Manifest {
  readonly name: string;
  readonly exports: Readonly<Record<string, { readonly types?: string }>>;
}

/** The entry points of the built packages. */
export function entriesIn(root: string): Entry[] {
  const manifests = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name, "package.json"));
  return manifests.filter(existsSync).flatMap((manifest) => {
    const { name, exports }: Manifest = JSON.parse(readFileSync(manifest, "utf8"));
    return Object.entries(exports).flatMap(([path, { types }]) => {
      if (!types) return [];
      const file = join(dirname(manifest), types);
      const names = path.includes("*") ? readdirSync(dirname(file)) : [];
      const matches = names.flatMap((one) => /^(.*)\.d\.ts$/.exec(one)?.[1] ?? []).sort();
      return { specifier: name + path.slice(1), declarations: file.replace("*", matches[0] ?? ""), matches };
    });
  });
}
