import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import { describe, expect, onTestFinished, test } from "vitest";
import { openDatabase } from "./data/database.js";
import { fetchJson } from "./testing/protocols.js";
import { serve } from "./testing/serve.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const milk = { name: "milk", category: "Dairy", quantity: 2 };

/** Runs the built program until it has printed its address, or has ended. */
async function start(env = {}) {
  const child = spawn(process.execPath, [MAIN], { env: { ...process.env, PORT: "0", DATABASE_URL: "", ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const ended = once(child, "close").then(([code]) => ({ code, errors }));
  const printed = String(await Promise.race([once(child.stdout, "data"), ended.then(() => "")]));
  const stop = () => child.kill("SIGTERM") && ended;
  return { printed, url: printed.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0], ended, stop };
}

function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), "proviso-demo-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "my #1 pantry.db");
}

describe("the process", () => {
  test("prints a curl line that shows two violations, and stops on SIGTERM", async () => {
    const { printed, stop } = await start();
    const [, url, body] = printed.match(/curl (\S+) -H 'content-type: application\/json' -d '(.+)'/);
    const answer = await fetchJson(url, JSON.parse(body));
    expect(answer.body.violations.map(({ code }) => code)).toEqual(["foodCategory", "positiveOrZero"]);
    expect(await stop()).toEqual({ code: 0, errors: "" });
  });

  test("finishes a request that is under way, and does not wait for a silent client", async () => {
    const { url, stop } = await start();
    const open = () => connect(new URL(url).port, "127.0.0.1");
    const silent = open();
    await once(silent, "connect");
    const busy = open();
    const body = JSON.stringify(milk);
    const headers = `host: demo\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\nexpect: 100-continue`;
    busy.write(`POST /api/fridge/food HTTP/1.1\r\n${headers}\r\n\r\n`);
    await once(busy, "data");
    const ended = stop();
    const knock = () => {
      const socket = open();
      return once(socket, "connect").then(
        () => void socket.destroy(),
        ({ code }) => code,
      );
    };
    await expect.poll(knock, { timeout: 30_000 }).toBe("ECONNREFUSED");
    busy.write(body);
    expect(String(await once(busy, "data"))).toMatch(/^HTTP\/1.1 201/);
    expect(await ended).toEqual({ code: 0, errors: "" });
  });

  test("says what is wrong with PORT", async () => {
    expect(await (await start({ PORT: "http" })).ended).toEqual({
      code: 1,
      errors: "The demo cannot start. PORT: must be a whole number\n",
    });
    const { port } = new URL((await serve()).url);
    expect(await (await start({ PORT: port })).ended).toEqual({
      code: 1,
      errors: expect.stringContaining("address already in use"),
    });
  });
});

describe("a database file", () => {
  async function withFile(path, sql) {
    const client = createClient({ url: pathToFileURL(path).href });
    const { rows } = await client.execute(sql);
    client.close();
    return rows[0]?.[0];
  }

  test("reopens with its data, by path or by URL, and records its format", async () => {
    const path = scratchFile();
    const first = await start({ DATABASE_URL: path });
    await fetchJson(`${first.url}/api/fridge/food`, milk);
    await first.stop();
    const second = await start({ DATABASE_URL: pathToFileURL(path).href });
    expect((await (await fetch(`${second.url}/api/fridge/food`)).json()).items).toEqual([
      { id: 1, name: "milk", category: "Dairy", quantity: 2, refrigerated: true },
    ]);
    await second.stop();
    expect(await withFile(path, "PRAGMA user_version")).toBe(1);
  });

  test.each([
    [
      "of a later release",
      "it has format 99, and this release reads up to 1",
      async (path) => {
        (await openDatabase(path)).close();
        await withFile(path, "PRAGMA user_version = 99");
      },
    ],
    ["of another program", "it belongs to another program", (path) => withFile(path, "CREATE TABLE notes (text)")],
    ["that is not SQLite", "file is not a database", (path) => writeFileSync(path, "a shopping list\n".repeat(50))],
  ])("%s is refused and left as it is", async (_, message, make) => {
    const path = scratchFile();
    await make(path);
    const before = readFileSync(path);
    await expect(openDatabase(path)).rejects.toThrow(message);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test("must be local", async () => {
    await expect(openDatabase("postgres://127.0.0.1/demo")).rejects.toThrow("it must be a path or a file: URL");
  });
});
