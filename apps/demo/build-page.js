import { cpSync, readdirSync, readFileSync } from "node:fs";
import { loadBundles } from "@proviso/core/node";
import { build } from "esbuild";

// The page shows the rules' source beside their results.
const shown = [
  ...readdirSync("src/rules").map((name) => `src/rules/${name}`),
  "src/graphql/type-defs.ts",
  "src/express/register-form.ts",
  "src/express/team-errors.ts",
  "messages/ValidationMessages.properties",
];

cpSync("public", "dist/public", { recursive: true });

await build({
  entryPoints: ["src/page/main.ts"],
  outfile: "dist/public/page.js",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  define: {
    BUNDLES: JSON.stringify(loadBundles("messages")),
    SOURCES: JSON.stringify(Object.fromEntries(shown.map((path) => [path, readFileSync(path, "utf8")]))),
  },
});
