// Writes API Extractor's report of every entry point, in its package's `api` folder. With --check it fails if one is out
// of date instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { reportsOf } from "./api-reports.js";
import { packages, root } from "./workspace.js";

const isCheck = process.argv.includes("--check");

for (const name of packages) {
  const folder = join(root, "packages", name, "api");
  const reports = reportsOf(name);
  const stale = [...new Set([...reports.keys(), ...(existsSync(folder) ? readdirSync(folder) : [])])]
    .map((file) => ({ path: join(folder, file), report: reports.get(file) }))
    .filter(({ path, report }) => !existsSync(path) || readFileSync(path, "utf8") !== report);

  for (const { path, report } of stale) {
    if (isCheck) {
      console.error(`${relative(root, path)} is out of date. If the change is meant, run "npm run api" and commit it.`);
      process.exitCode = 1;
    } else if (report === undefined) rmSync(path);
    else {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, report);
    }
  }
  if (stale.length === 0) console.log(`@proviso/${name} matches its ${reports.size} API reports`);
}
