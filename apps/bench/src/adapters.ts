import assert from "node:assert";
import { Agent, request } from "node:http";
import { POOL_SIZE, poolOf } from "./loads.js";
import { resident } from "./probe.js";
import { rounded, type Target, target } from "./report.js";
import { inTurns, median, medianRatio, PROCESSES } from "./timing.js";

async function graphql(): Promise<Target> {
  const start = (mode: string) => resident<number>("graphql", [mode]);
  const times = { bare: [] as number[], proviso: [] as number[], plugin: [] as number[] };
  for (let process = 0; process < PROCESSES; process++) {
    const [bare, proviso, plugin] = [await start("bare"), await start("proviso"), await start("plugin")];
    const samples = await inTurns(15, { bare: bare.ask, proviso: proviso.ask, plugin: plugin.ask });
    for (const mode of ["bare", "proviso", "plugin"] as const) times[mode].push(...samples[mode]);
    for (const { stop } of [bare, proviso, plugin]) stop();
  }
  const ratio = medianRatio(times.proviso, times.bare);
  const others = `bare: ${rounded(median(times.bare))} µs; graphql-constraint-directive: ${medianRatio(times.plugin, times.bare).toFixed(2)}`;
  return target(
    "GraphQL mutation with the order / bare execution",
    "at most 1.15",
    `${ratio.toFixed(2)} (${others})`,
    ratio <= 1.15,
  );
}

const CONNECTIONS = 8;

async function http(framework: "Express" | "tRPC"): Promise<Target> {
  const server = await resident<number>("server", [framework.toLowerCase()], false);
  const port = await server.ask();
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const post = (path: string, body: string | undefined) =>
    new Promise<number | undefined>((resolve, reject) => {
      const options = {
        host: "127.0.0.1",
        port,
        path,
        agent,
        method: "POST",
        headers: { "content-type": "application/json" },
      };
      request(options, (response) => response.resume().on("end", () => resolve(response.statusCode)))
        .on("error", reject)
        .end(body);
    });
  const bodies = poolOf("order", true).map((order) => JSON.stringify(order));
  const invalid = JSON.stringify(poolOf("order", false)[0]);
  assert.deepStrictEqual([await post("/bare", invalid), await post("/checked", invalid)], [200, 400]);

  const requestsPerSecond = (path: string) => async () => {
    let next = 0;
    const connection = async () => {
      while (next < POOL_SIZE) assert.strictEqual(await post(path, bodies[next++]), 200);
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    return (POOL_SIZE * 1000) / (performance.now() - start);
  };
  // The control is a second bare route: how far it is from 100% shows the error of the method.
  const routes = {
    bare: requestsPerSecond("/bare"),
    control: requestsPerSecond("/control"),
    checked: requestsPerSecond("/checked"),
  };
  await inTurns(25, routes);
  const { bare, control, checked } = await inTurns(401, routes);
  agent.destroy();
  server.stop();
  const share = medianRatio(checked, bare);
  const percent = (ratio: number) => `${(ratio * 100).toFixed(1)}%`;
  const measured = `${percent(share)} of ${rounded(median(bare))} (control: ${percent(medianRatio(control, bare))})`;
  return target(
    `${framework} route with the order: requests a second`,
    "at least 95% of the bare route's",
    measured,
    share >= 0.95,
  );
}

export const adapters = async (): Promise<Target[]> => [await graphql(), await http("Express"), await http("tRPC")];
