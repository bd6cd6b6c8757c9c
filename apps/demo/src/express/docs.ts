import { fileURLToPath } from "node:url";
import { openApi } from "@proviso/express/openapi";
import express, { type Router } from "express";

const PAGE = fileURLToPath(new URL("../../dist/public/docs", import.meta.url));

/** The API's OpenAPI document, and Swagger UI to read and try it. */
export function createDocs(api: Router): Router {
  const document = openApi({
    info: {
      title: "Proviso demo",
      version: "1",
      description:
        "Made from the schemas that check each request. Send `Accept-Language` for messages in another language.",
    },
    routers: { "/api": api },
    extensions: true,
  });

  return express
    .Router()
    .get("/openapi.json", (_req, res) => res.json(document))
    .get("/docs", (_req, res) => {
      // Swagger UI's style sheet holds its icons.
      const policy = res.get("Content-Security-Policy")?.replace("img-src 'self'", "img-src 'self' data:");
      res.set("Content-Security-Policy", policy).sendFile("index.html", { root: PAGE });
    });
}
