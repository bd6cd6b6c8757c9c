import * as addresses from "virtual:playground";
import type { CompiledState, Reply, State } from "../messages.js";
import { Sandbox } from "./sandbox.js";

async function download(address: string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return new Blob([await response.arrayBuffer()], { type: "text/javascript" });
}

/** Gives a function that compiles and runs a state, one at a time. Its workers end when `left` aborts. */
export async function startEvaluator(left: AbortSignal): Promise<(state: State) => Promise<Reply>> {
  const [compilerScript, runnerScript] = await Promise.all([download(addresses.compiler), download(addresses.runner)]);
  left.throwIfAborted();
  let compiler = new Sandbox(compilerScript);
  let runner = new Sandbox(runnerScript);
  left.addEventListener("abort", () => {
    compiler.close();
    runner.close();
  });

  async function run(state: CompiledState): Promise<Reply> {
    const reply = await runner.ask(state);
    // Nothing that the code has left behind, such as a timer or a changed prototype, outlives its run.
    runner.close();
    if (!left.aborted) runner = new Sandbox(runnerScript);
    return reply;
  }

  return async (state) => {
    if (compiler.closed) compiler = new Sandbox(compilerScript);
    const reply = await compiler.ask(state);
    return reply.compiled === undefined ? reply : run({ ...state, compiled: reply.compiled });
  };
}
