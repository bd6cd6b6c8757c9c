import type { CompiledState, Reply } from "../messages.js";
import { run } from "./run.js";
import { describeError } from "./views.js";

addEventListener("message", async ({ data }: MessageEvent<CompiledState>) => {
  postMessage(await run(data).catch((error): Reply => ({ problem: describeError(error) })));
});
postMessage("ready");
