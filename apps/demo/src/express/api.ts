import { validateRequest } from "@proviso/express";
import express, { type Router } from "express";
import type { ContextOf } from "../context.js";
import { FridgeFood, PantryFood } from "../rules/food.js";
import { validator } from "../validator.js";

/** The JSON routes. A refusal goes to whichever error handler is mounted after them. */
export function createApi(contextOf: ContextOf): Router {
  const api = express.Router().use(express.json());
  const options = { validator, services: contextOf };

  api.post("/fridge/food", validateRequest({ body: FridgeFood }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("fridge", req.body));
  });

  api.post("/pantry/food", validateRequest({ body: PantryFood }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("pantry", req.body));
  });

  return api;
}
