// Copies the package's version into the source, where two copies of core compare theirs. Run it after changesets.
import { readFileSync, writeFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
const file = new URL("src/model/version.ts", import.meta.url);
writeFileSync(file, readFileSync(file, "utf8").replace(/(?<=const VERSION = )".*"/, JSON.stringify(version)));
