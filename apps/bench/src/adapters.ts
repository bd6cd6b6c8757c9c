import assert from "node:assert";
import { Agent, request } from "node:http";
import { POOL_SIZE, poolOf } from "./loads/load.js";
import { order } from "./loads/order.js";
import { resident } from "./probe.js";
import { formatRatio, printTable, rounded } from "./report.js";
import { inTurns, median, medianRatio, PROCESSES } from "./timing.js";

async function graphql(): Promise<void> {
  const start = (mode: string) => resident<number>("graphql", [mode]);
  const times = { bare: [] as number[], proviso: [] as number[], plugin: [] as number[] };
  for (let process = 0; process < PROCESSES; process++) {
    const [bare, proviso, plugin] = [await start("bare"), await start("proviso"), await start("plugin")];
    const samples = await inTurns(11, { bare: bare.ask, proviso: proviso.ask, plugin: plugin.ask });
    for (const mode of ["bare", "proviso", "plugin"] as const) times[mode].push(...samples[mode]);
    for (const { stop } of [bare, proviso, plugin]) stop();
  }
  const titles = { bare: "Bare execution", proviso: "Proviso", plugin: "graphql-constraint-directive" };
  printTable(
    ["A GraphQL mutation with the order", "Microseconds", "Ratio to bare"],
    (["bare", "proviso", "plugin"] as const).map((mode) => [
      titles[mode],
      rounded(median(times[mode])),
      formatRatio(medianRatio(times[mode], times.bare)),
    ]),
  );
}

const CONNECTIONS = 8;

const shareOf = (rates: number[], bare: number[]) => `${(medianRatio(rates, bare) * 100).toFixed(1)}%`;

/** Times a server's routes `/bare`, `/control` and `/checked`, and `/rival` where the framework has a validator of its own. */
async function http(framework: string, probe: string, hasRival = false): Promise<string[]> {
  const server = await resident<number>(probe, [], false);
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
  const bodies = poolOf(order.valid).map((body) => JSON.stringify(body));
  const invalid = JSON.stringify(order.invalid(0));
  assert.deepStrictEqual([await post("/bare", invalid), await post("/checked", invalid)], [200, 400]);
  if (hasRival) assert.strictEqual(await post("/rival", invalid), 400);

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
  await inTurns(20, routes);
  const { bare, control, checked } = await inTurns(101, routes);
  // It comes afterwards, so that its garbage is not collected in the others' time.
  const rival = hasRival ? await inTurns(31, { bare: routes.bare, checked: requestsPerSecond("/rival") }) : undefined;
  agent.destroy();
  server.stop();
  return [
    framework,
    rounded(median(bare)),
    shareOf(checked, bare),
    shareOf(control, bare),
    rival ? shareOf(rival.checked, rival.bare) : "",
  ];
}

export async function adapters(): Promise<void> {
  await graphql();
  printTable(
    ["A route with the order", "Requests a second, bare", "With Proviso", "A second bare route", "With ValidationPipe"],
    [await http("Express", "express"), await http("tRPC", "trpc"), await http("NestJS", "nest", true)],
  );
}
