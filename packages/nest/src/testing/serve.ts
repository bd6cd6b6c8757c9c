import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { request } from "@proviso/testing/http";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { ProvisoModule } from "../index.js";

export const version = Number(process.env.NEST_VERSION);

export const platforms = ["Express", "Fastify"];

/** Makes an application that has not started. What it logs as an error or a warning is kept in its `logged`. */
export async function create({
  platform = "Express",
  options = {},
  proviso = [ProvisoModule.forRoot(options)],
  ...module
}) {
  @Module({
    controllers: module.controllers,
    providers: module.providers,
    imports: [...(module.imports ?? []), ...proviso],
  })
  class AppModule {}

  const logged = [];
  const keep = (entry) => logged.push(entry);
  const adapter = platform === "Express" ? new ExpressAdapter() : new FastifyAdapter();
  const logger = { log() {}, warn: keep, error: keep };
  const app = await NestFactory.create(AppModule, adapter, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  return { app, logged };
}

export async function listening({ app, logged }) {
  await app.listen(0, "127.0.0.1");
  const origin = await app.getUrl();
  return Object.assign((path, init) => request(origin + path, init), { app, logged, origin });
}

async function start({ prepare, ...description }) {
  const made = await create(description);
  await prepare?.(made.app);
  return listening(made);
}

/** Serves an application until the test ends, and gives a function that sends it a request. */
export async function serve(description) {
  const send = await start(description);
  onTestFinished(() => send.app.close());
  return send;
}

/** As `serve`, for all the tests of a suite. */
export function shared(description) {
  let current: Awaited<ReturnType<typeof start>>;
  const send = (path, init) => current(path, init);
  beforeAll(async () => {
    current = await start(description);
    Object.assign(send, current);
  });
  afterAll(() => current?.app.close());
  return send;
}

/** The message of the `DefinitionError` with which an application fails to start, or undefined if it starts. */
export async function startUpError(description) {
  let made: Awaited<ReturnType<typeof create>> | undefined;
  try {
    made = await create(description);
    await made.app.init();
    return undefined;
  } catch (error) {
    if (error.name !== "DefinitionError") throw error;
    return error.message;
  } finally {
    await made?.app.close();
  }
}
