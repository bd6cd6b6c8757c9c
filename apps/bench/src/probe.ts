import { execFileSync, fork, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const fileOf = (name: string) => fileURLToPath(new URL(`./probes/${name}.js`, import.meta.url));
const env = { ...process.env, NODE_ENV: "production" };

/** The cores of a shared machine differ in speed from moment to moment, so rivals use the same one where they can. */
const canPin = spawnSync("taskset", ["-c", "0", "true"]).status === 0;

/**
 * Keeps a process as a busy server's is. One that has idled for some seconds would be collected, lose its optimised
 * code, and have its young generation shrunk from the usual most of 16 MB.
 */
const STAY_WARM = ["--no-memory-reducer", "--no-memory-reducer-for-small-heaps", "--min-semi-space-size=16"];

/** Runs a file of probes/ in a process of its own, and returns the JSON that it prints. */
export function probe<T>(name: string, args: readonly string[] = [], nodeOptions: readonly string[] = []): T {
  return JSON.parse(execFileSync(process.execPath, [...nodeOptions, fileOf(name), ...args], { encoding: "utf8", env }));
}

export interface Resident<T> {
  ask(): Promise<T>;
  stop(): void;
}

/** Starts a file of probes/ that stays, idle between questions, so that several can take turns at short intervals. */
export async function resident<T>(name: string, args: readonly string[], pinned = true): Promise<Resident<T>> {
  const execArgv = [...STAY_WARM, "--expose-gc"];
  const launch =
    pinned && canPin ? { execPath: "taskset", execArgv: ["-c", "0", process.execPath, ...execArgv] } : { execArgv };
  const child = fork(fileOf(name), args, { env, ...launch });
  const reply = () =>
    new Promise<T>((resolve, reject) => {
      const died = () => reject(new Error(`${name} ${args.join(" ")} failed`));
      child.once("exit", died).once("message", (message) => {
        child.off("exit", died);
        resolve(message as T);
      });
    });
  await reply();
  return {
    ask() {
      child.send("next");
      return reply();
    },
    stop: () => void child.kill(),
  };
}

/** The resident's side: says that it is ready, then answers each question. */
export function answer(measure: () => unknown): void {
  process.on("message", () => process.send?.(measure())).on("disconnect", () => process.exit());
  process.send?.("ready");
}
