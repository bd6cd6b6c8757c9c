import { fileURLToPath } from "node:url";
import type { Client } from "@libsql/client";
import { validationErrorHandler } from "@proviso/express";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import express, { type Express, type Request } from "express";
import { createLogger, createYoga } from "graphql-yoga";
import { type ContextOf, createContext } from "./context.js";
import { createApi } from "./express/api.js";
import { createDocs } from "./express/docs.js";
import { otherErrors } from "./express/other-errors.js";
import { createRegisterForm } from "./express/register-form.js";
import { teamErrors } from "./express/team-errors.js";
import { schema } from "./graphql/schema.js";
import { usage } from "./graphql/usage.js";
import { MAX_UPLOAD } from "./rules/upload.js";
import { router } from "./trpc/router.js";

const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
};

/** One server, three protocols. */
export function createApp(database: Client): Express {
  const contextOf: ContextOf = (req) => createContext(database, req);
  const app = express().disable("x-powered-by");

  app.use((_req, res, next) => {
    res.set(HEADERS);
    next();
  });

  // The same routes twice: with problem details, and with an error body of the team's own.
  const api = createApi(contextOf);
  app.use("/api", api, validationErrorHandler());
  app.use("/team-api", api, teamErrors);
  app.use(createDocs(api));
  app.use("/register", createRegisterForm(contextOf), validationErrorHandler());

  app.use(
    "/trpc",
    createExpressMiddleware({
      router,
      maxBodySize: MAX_UPLOAD,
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
    // Only the original error has the `cause` of a validator's fault.
    logging: { ...createLogger(), error: (error) => console.error(error.originalError ?? error) },
  });
  app.get(yoga.graphqlEndpoint, usage);
  app.use(yoga.graphqlEndpoint, yoga.requestListener);

  app.use(express.static(fileURLToPath(new URL("../dist/public", import.meta.url))));
  return app.use(otherErrors);
}
