// Serves the order through Express, with and without validation.
import * as p from "@proviso/core";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import express, { type RequestHandler } from "express";
import { order } from "../loads/order.js";
import { byPath, serve } from "../serve.js";

const place: RequestHandler = (req, res) => void res.json(req.body.items.length);
const app = () => express().use(express.json());

serve(
  byPath({
    "/bare": app().post("/bare", place),
    "/control": app().post("/control", place),
    "/checked": app()
      .post("/checked", validateRequest({ body: order.proviso(p) }), place)
      .use(validationErrorHandler()),
  }),
);
