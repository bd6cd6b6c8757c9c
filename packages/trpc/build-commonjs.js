// tRPC has one set of types for ESM and another for CommonJS, and a builder of one does not fit the other's `.concat()`.
// So CommonJS gets a copy of our declarations, which resolves to tRPC's CommonJS types. The code stays the one ESM copy.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const file of readdirSync("dist").filter((name) => name.endsWith(".d.ts"))) {
  const declarations = readFileSync(`dist/${file}`, "utf8").replace(/("\.\/[\w-]+)\.js"/g, '$1.cjs"');
  writeFileSync(`dist/${file.replace(/ts$/, "cts")}`, declarations);
}
writeFileSync("dist/index.cjs", 'module.exports = require("./index.js");\n');
