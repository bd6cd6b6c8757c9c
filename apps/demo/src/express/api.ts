import { toWire } from "@proviso/core";
import { validateRequest } from "@proviso/express";
import express, { type Router } from "express";
import multer from "multer";
import type { ContextOf } from "../context.js";
import { Business } from "../rules/business.js";
import { Employee } from "../rules/employee.js";
import { FridgeFood, PantryFood } from "../rules/food.js";
import { OnCreate, OnUpdate } from "../rules/groups.js";
import { VipGuest } from "../rules/guest.js";
import { ListingParams, ListingQuery } from "../rules/listing.js";
import { Order } from "../rules/order.js";
import { Registration } from "../rules/registration.js";
import { quoteIn, Stay } from "../rules/stay.js";
import { MAX_UPLOAD, PdfUpload } from "../rules/upload.js";
import { validator } from "../validator.js";
import { utf8Only } from "./utf8-only.js";

/** The JSON routes. A refusal goes to whichever error handler is mounted after them. */
export function createApi(contextOf: ContextOf): Router {
  const api = express.Router().use(express.json(utf8Only));
  const options = { validator, services: contextOf };

  api.post("/fridge/food", validateRequest({ body: FridgeFood }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("fridge", req.body));
  });

  api.post("/pantry/food", validateRequest({ body: PantryFood }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("pantry", req.body));
  });

  api.get(
    "/:place/food",
    validateRequest({ params: ListingParams, query: ListingQuery }, options, async (req, res) => {
      res.json({ ...req.query, items: await contextOf(req).food.list(req.params.place, req.query) });
    }),
  );

  api.post("/guests", validateRequest({ body: VipGuest }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).guests.add(req.body));
  });

  const checkRegistration = validateRequest({ body: Registration }, options);
  api.post("/users", checkRegistration, async (req, res, next) => {
    const user = await contextOf(req).users.add(req.body);
    if (user) res.status(201).json(user);
    // Someone has just taken the name, so a second check reports it.
    else checkRegistration(req, res, next);
  });

  api.post("/orders", validateRequest({ body: Order }, options), async (req, res) => {
    res.status(201).json({ ...(await contextOf(req).orders.add(req.body)), warnings: toWire(res.locals.warnings) });
  });

  api.post("/employees", validateRequest({ body: Employee }, { ...options, groups: [OnCreate] }), async (req, res) => {
    res.status(201).json(await contextOf(req).employees.add(req.body));
  });

  api.put("/employees", validateRequest({ body: Employee }, { ...options, groups: [OnUpdate] }), async (req, res) => {
    const employee = await contextOf(req).employees.replace(req.body);
    if (employee) res.json(employee);
    else res.status(404).type("application/problem+json").json({ title: "No employee has this id", status: 404 });
  });

  api.post("/businesses", validateRequest({ body: Business }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).businesses.add(req.body));
  });

  const upload = multer({ limits: { fileSize: MAX_UPLOAD, fields: 10 }, defParamCharset: "utf8" });
  api.post("/documents", upload.single("file"), validateRequest({ body: PdfUpload }, options), async (req, res) => {
    res.status(201).json(await contextOf(req).documents.add(req.body));
  });

  // These two need no middleware: the functions check their own arguments.
  api.post("/quotes", (req, res) => {
    const quote = quoteIn(validator, contextOf(req).locale);
    res.json({ price: quote(req.body?.from, req.body?.to, req.body?.guests) });
  });

  api.post("/stays", (req, res) => {
    res.json(Stay.of(req.body?.from, req.body?.to));
  });

  return api;
}
