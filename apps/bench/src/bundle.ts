import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const entries = {
  Proviso: `import { email, integer, min, object, size, string, validate } from "@proviso/core";
    const User = object({ name: string(size({ min: 2 })), email: string(email()), age: integer(min(18)) });
    export const check = (input) => validate(User, input);`,
  Zod: `import * as z from "zod";
    const User = z.object({ name: z.string().min(2), email: z.email(), age: z.int().min(18) });
    export const check = (input) => User.safeParse(input);`,
};

/** The bytes of a three-field schema's browser bundle, minified and gzipped. */
export function bundleSize(library: keyof typeof entries): number {
  const stdin = { contents: entries[library], resolveDir: import.meta.dirname };
  const [output] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  }).outputFiles;
  return gzipSync(output?.contents as Uint8Array, { level: 9 }).length;
}
