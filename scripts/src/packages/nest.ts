import { join } from "node:path";
import { LATER_NODE, nodeBinary } from "../node-binary.js";
import { run } from "../workspace.js";
import { copyConsumers, copyDriver, NEST_CONSUMER } from "./consumers.js";
import { jestTools } from "./jest.js";
import { compile, install, nestCompilerOptions, writeJson } from "./project.js";

/** What `nest new` sets up for a CommonJS project. Nest 12 is ESM, which Jest can require only on a later Node. */
const TEMPLATES = [
  { nest: "11", typescript: "5.9", node: undefined, flags: [] },
  { nest: "12", typescript: "6", node: LATER_NODE, flags: ["--experimental-vm-modules"] },
];

const NEST_PACKAGES = ["common", "core", "platform-express", "testing"];

/** Runs an end-to-end test under Jest, with the settings of a new project of each Nest version. */
export function useInNestProjects(scratch: string, tarballs: readonly string[]): string {
  for (const { nest, typescript, node, flags } of TEMPLATES) {
    const project = install(join(scratch, `nest-${nest}`), tarballs, {
      ...Object.fromEntries(NEST_PACKAGES.map((name) => [`@nestjs/${name}`, nest])),
      ...jestTools,
      typescript,
      supertest: "7",
      "@types/jest": "30",
      "@types/supertest": "7",
    });
    const folder = join(project, "test");
    copyConsumers([NEST_CONSUMER], folder);
    copyDriver("nest.e2e-spec.ts", folder);
    const options = { module: "nodenext", target: "es2023", isolatedModules: true, skipLibCheck: true };
    compile(folder, { ...nestCompilerOptions, ...options, types: ["node", "jest"], outDir: "../dist" });
    const config = { testRegex: ".e2e-spec.ts$", transform: { "^.+\\.(t|j)s$": "ts-jest" } };
    writeJson(join(folder, "jest-e2e.json"), { ...config, cacheDirectory: join(project, "jest-cache") });
    const binary = node ? nodeBinary(node) : process.execPath;
    run(folder, [binary, ...flags, join(project, "node_modules/jest/bin/jest.js"), "--config", "jest-e2e.json"]);
  }
  return `an end-to-end test passes under Jest, in a new project of Nest ${TEMPLATES.map(({ nest }) => nest).join(" and ")}`;
}
