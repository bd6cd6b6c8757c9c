// Serves the order with and without validation, and answers each message with its port: server <express|trpc>
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import * as p from "@proviso/core";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import express, { type RequestHandler } from "express";
import { loads } from "../loads/index.js";
import { answer } from "../probe.js";

const order = loads.order.proviso(p);

function expressServer(): Server {
  const place: RequestHandler = (req, res) => void res.json(req.body.items.length);
  // An app for each, since a route that comes second in one router would pay for being second.
  const [bare, control] = ["/bare", "/control"].map((path) => express().use(express.json()).post(path, place));
  const checked = express()
    .use(express.json())
    .post("/checked", validateRequest({ body: order }), place)
    .use(validationErrorHandler());
  const apps: Record<string, RequestListener | undefined> = { "/bare": bare, "/control": control, "/checked": checked };
  return createServer((req, res) => apps[req.url as string]?.(req, res));
}

function trpcServer(): Server {
  const t = initTRPC.create({ errorFormatter: withViolations });
  const bare = () =>
    t.procedure.input((raw) => raw as { items: unknown[] }).mutation(({ input }) => input.items.length);
  const router = t.router({
    bare: bare(),
    control: bare(),
    checked: t.procedure.concat(validateInput(order)).mutation(({ input }) => input.items.length),
  });
  return createHTTPServer({ router });
}

const server = process.argv[2] === "express" ? expressServer() : trpcServer();
server.listen(0, "127.0.0.1", () => answer(() => (server.address() as AddressInfo).port));
