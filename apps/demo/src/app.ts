import type { Client } from "@libsql/client";
import { validationErrorHandler } from "@proviso/express";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import express, { type Express, type Request } from "express";
import { createYoga } from "graphql-yoga";
import { type ContextOf, createContext } from "./context.js";
import { createApi } from "./express/api.js";
import { otherErrors } from "./express/other-errors.js";
import { schema } from "./graphql/schema.js";
import { router } from "./trpc/router.js";

/** One server, three protocols. */
export function createApp(database: Client): Express {
  const contextOf: ContextOf = (req) => createContext(database, req);
  const app = express().disable("x-powered-by");

  app.use("/api", createApi(contextOf), validationErrorHandler());

  app.use(
    "/trpc",
    createExpressMiddleware({
      router,
      createContext: ({ req }) => contextOf(req),
      onError: ({ error }) => error.code === "INTERNAL_SERVER_ERROR" && console.error(error),
    }),
  );

  // GraphiQL and the landing page are off because they load from a CDN.
  const yoga = createYoga<{ req: Request }>({
    schema,
    context: ({ req }) => contextOf(req),
    graphiql: false,
    landingPage: false,
    cors: false,
  });
  app.use(yoga.graphqlEndpoint, yoga.requestListener);

  return app.use(otherErrors);
}
