import { once } from "node:events";
import { createServer } from "node:http";
import { versionInfo } from "graphql";
import { createYoga } from "graphql-yoga";

/** Apollo Server 5, @apollo/subgraph 2, Mercurius 16 and graphql-shield 7 support GraphQL 16 only. */
export const isGraphql16 = versionInfo.major === 16;

export const send = (url, query, variables, headers) =>
  fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query, variables }),
  });

export async function serveYoga(schema, logged = []) {
  const ignore = () => {};
  const logging = { debug: ignore, info: ignore, warn: ignore, error: (error) => logged.push(error) };
  const context = ({ request }) => ({ language: request.headers.get("accept-language") });
  const server = createServer(createYoga({ schema, logging, context })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, close };
}

export async function serveApollo(schema, logged = []) {
  const { ApolloServer } = await import("@apollo/server");
  const { startStandaloneServer } = await import("@apollo/server/standalone");
  const log = {
    requestDidStart: async () => ({ didEncounterErrors: async ({ errors }) => void logged.push(...errors) }),
  };
  const server = new ApolloServer({ schema, plugins: [log], includeStacktraceInErrorResponses: true });
  const { url } = await startStandaloneServer(server, {
    listen: { port: 0, host: "127.0.0.1" },
    context: async ({ req }) => ({ language: req.headers["accept-language"] }),
  });
  return { url, close: () => server.stop() };
}

export async function serveMercurius(options, configure = () => {}) {
  const [{ fastify }, { default: mercurius }] = await Promise.all([import("fastify"), import("mercurius")]);
  const app = fastify({ forceCloseConnections: true });
  await app.register(mercurius, options);
  await configure(app);
  return { url: `${await app.listen({ port: 0, host: "127.0.0.1" })}/graphql`, close: () => app.close() };
}
