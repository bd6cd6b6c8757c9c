import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const proviso = (age: string, more = "") => `import * as p from "@proviso/core";
  ${more}
  const User = p.object({ name: p.string(p.size({ min: 2 })), email: p.string(p.email()), age: p.integer(${age}) });
  export const check = (input) => p.validate(User, input);`;

/** A three-field schema and a call that checks it. */
export const programs = {
  Proviso: proviso("p.min(18)"),
  "Proviso, with check": proviso("p.check((age) => age >= 18)"),
  "Proviso, with defineConstraint": proviso(
    "adult()",
    'const adult = p.defineConstraint({ name: "adult", validatedBy: { number: () => (age) => age >= 18 } });',
  ),
  "Proviso, whole": 'export * from "@proviso/core";',
  Zod: `import * as z from "zod";
    const User = z.object({ name: z.string().min(2), email: z.email(), age: z.int().min(18) });
    export const check = (input) => User.safeParse(input);`,
};

/** A program's minified browser bundle. */
export function bundle(program: string): string {
  const [output] = buildSync({
    stdin: { contents: program, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  }).outputFiles;
  return output?.text as string;
}

export const gzippedSize = (program: string): number => gzipSync(bundle(program), { level: 9 }).length;
