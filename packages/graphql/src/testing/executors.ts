import { on, once } from "node:events";
import { execute, parse, subscribe } from "graphql";
import { compileQuery } from "graphql-jit";
import { WebSocket } from "ws";
import { sent } from "./harness.js";
import { isGraphql16, send, serveApollo, serveMercurius, serveYoga } from "./servers.js";

const isSubscription = (source) => source.startsWith("subscription");

async function allResults(outcome) {
  if (!outcome[Symbol.asyncIterator]) return [sent(outcome)];
  const results = [];
  for await (const result of outcome) results.push(sent(result));
  return results;
}

async function overEventStream(url, source, variables) {
  const text = await (await send(url, source, variables, { accept: "text/event-stream" })).text();
  return [...text.matchAll(/^data: (.+)$/gm)].map(([, json]) => JSON.parse(json));
}

async function overWebSocket(url, query, variables) {
  const socket = new WebSocket(url.replace("http", "ws"), "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init" }));
  const results = [];
  for await (const [data] of on(socket, "message")) {
    const { type, payload } = JSON.parse(data);
    if (type === "connection_ack") {
      socket.send(JSON.stringify({ type: "subscribe", id: "1", payload: { query, variables } }));
    }
    if (type === "next") results.push(payload);
    if (type === "error") results.push({ errors: [payload].flat() });
    if (type === "error" || type === "complete") break;
  }
  socket.close();
  return results;
}

const overHttp = ({ url, close }, stream) => ({
  close,
  ask: async (source, variables) =>
    isSubscription(source) ? stream(url, source, variables) : [await (await send(url, source, variables)).json()],
});

/** Keeps what `prepare` makes of a document, as servers do. */
function inProcess(prepare) {
  const prepared = new Map();
  return {
    close() {},
    async ask(source, variables) {
      if (!prepared.has(source)) prepared.set(source, prepare(parse(source), isSubscription(source)));
      return allResults(await prepared.get(source)(variables));
    },
  };
}

/** `start(schema)` gives `close` and `ask(source, variables)`, which lists the results: one for each event. */
export const executors = [
  {
    name: "graphql-js",
    start: (schema) =>
      inProcess(
        (document, streams) => (variableValues) =>
          (streams ? subscribe : execute)({ schema, document, variableValues, contextValue: {} }),
      ),
  },
  {
    name: "graphql-jit",
    start: (schema) =>
      inProcess((document, streams) => {
        const compiled = compileQuery(schema, document);
        if (compiled.errors) throw compiled.errors[0];
        return (variables) => compiled[streams ? "subscribe" : "query"]({}, {}, variables);
      }),
  },
  { name: "Yoga", start: async (schema) => overHttp(await serveYoga(schema), overEventStream) },
  isGraphql16 && {
    name: "Apollo Server",
    lacksSubscriptions: true,
    start: async (schema) => overHttp(await serveApollo(schema)),
  },
  isGraphql16 && {
    // It compiles a document with graphql-jit when it is sent for the third time.
    name: "Mercurius",
    start: async (schema) => overHttp(await serveMercurius({ schema, jit: 1, subscription: true }), overWebSocket),
  },
].filter(Boolean);
