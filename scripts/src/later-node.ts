// Runs a program on the later Node: `node scripts/dist/later-node.js <arguments of node>`.
import { spawnSync } from "node:child_process";
import { LATER_NODE, nodeBinary } from "./node-binary.js";

const { status, error } = spawnSync(nodeBinary(LATER_NODE), process.argv.slice(2), { stdio: "inherit" });
if (error) throw error;
process.exitCode = status ?? 1;
