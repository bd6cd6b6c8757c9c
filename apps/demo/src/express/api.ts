import { toWire, ValidationError } from "@proviso/core";
import { type OperationOptions, type RequestOptions, validateRequest } from "@proviso/express";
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
import { nameTaken, Registration } from "../rules/registration.js";
import { quote, Stay } from "../rules/stay.js";
import { MAX_UPLOAD, PdfUpload } from "../rules/upload.js";
import { validator } from "../validator.js";
import { operations } from "./operations.js";
import { utf8Only } from "./utf8-only.js";

/** The JSON routes. A refusal goes to whichever error handler is mounted after them. */
export function createApi(contextOf: ContextOf): Router {
  const api = express.Router().use(express.json(utf8Only));
  const options = (openapi: OperationOptions, groups?: RequestOptions["groups"]) => ({
    validator,
    services: contextOf,
    groups,
    openapi,
  });

  api.post("/fridge/food", validateRequest({ body: FridgeFood }, options(operations.addToFridge)), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("fridge", req.body));
  });

  api.post("/pantry/food", validateRequest({ body: PantryFood }, options(operations.addToPantry)), async (req, res) => {
    res.status(201).json(await contextOf(req).food.add("pantry", req.body));
  });

  api.get(
    "/:place/food",
    validateRequest({ params: ListingParams, query: ListingQuery }, options(operations.listFood), async (req, res) => {
      res.json({ ...req.query, items: await contextOf(req).food.list(req.params.place, req.query) });
    }),
  );

  api.post("/guests", validateRequest({ body: VipGuest }, options(operations.addGuest)), async (req, res) => {
    res.status(201).json(await contextOf(req).guests.add(req.body));
  });

  api.post("/users", validateRequest({ body: Registration }, options(operations.register)), async (req, res) => {
    const user = await contextOf(req).users.add(req.body);
    // With `in`, the answer is the very one that the check gives.
    if (!user) throw new ValidationError([Object.assign(nameTaken(), { in: "body" })]);
    res.status(201).json(user);
  });

  api.post("/orders", validateRequest({ body: Order }, options(operations.placeOrder)), async (req, res) => {
    res.status(201).json({ ...(await contextOf(req).orders.add(req.body)), warnings: toWire(res.locals.warnings) });
  });

  api.post(
    "/employees",
    validateRequest({ body: Employee }, options(operations.createEmployee, [OnCreate])),
    async (req, res) => {
      res.status(201).json(await contextOf(req).employees.add(req.body));
    },
  );

  api.put(
    "/employees",
    validateRequest({ body: Employee }, options(operations.updateEmployee, [OnUpdate])),
    async (req, res) => {
      const employee = await contextOf(req).employees.replace(req.body);
      if (employee) res.json(employee);
      else res.status(404).type("application/problem+json").json({ title: "No employee has this id", status: 404 });
    },
  );

  api.post("/businesses", validateRequest({ body: Business }, options(operations.addBusiness)), async (req, res) => {
    res.status(201).json(await contextOf(req).businesses.add(req.body));
  });

  const upload = multer({ limits: { fileSize: MAX_UPLOAD, fields: 10 }, defParamCharset: "utf8" });
  api.post(
    "/documents",
    upload.single("file"),
    validateRequest({ body: PdfUpload }, options(operations.uploadDocument)),
    async (req, res) => {
      res.status(201).json(await contextOf(req).documents.add(req.body));
    },
  );

  // These two name no schema, since the functions check their own arguments. The options give them a language and a document.
  api.post("/quotes", validateRequest({}, options(operations.quote)), (req, res) => {
    res.json({ price: quote(req.body?.from, req.body?.to, req.body?.guests) });
  });

  api.post("/stays", validateRequest({}, options(operations.createStay)), (req, res) => {
    res.json(Stay.of(req.body?.from, req.body?.to));
  });

  return api;
}
