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

for (const name of [
  "swagger-ui-bundle.js",
  "swagger-ui-bundle.js.LICENSE.txt",
  "swagger-ui.css",
  "LICENSE",
  "NOTICE",
]) {
  cpSync(new URL(import.meta.resolve(`swagger-ui-dist/${name}`)), `dist/public/docs/${name}`);
}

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
