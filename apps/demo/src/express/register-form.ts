import { byField } from "@proviso/core";
import { localize } from "@proviso/core/adapter";
import { checkRequest } from "@proviso/express";
import express, { type RequestHandler, type Router } from "express";
import type { ContextOf } from "../context.js";
import { nameTaken, Registration } from "../rules/registration.js";
import { validator } from "../validator.js";
import { formPage, welcomePage } from "./register-pages.js";
import { utf8Only } from "./utf8-only.js";

/** Registration as a form that needs no JavaScript. */
export function createRegisterForm(contextOf: ContextOf): Router {
  const submit: RequestHandler = async (req, res) => {
    const result = await checkRequest(req, { body: Registration }, { validator, services: contextOf });
    if (!result.valid) {
      res.status(422).send(formPage(result.submitted.body, byField(result.violations), result.locale));
    } else if (await contextOf(req).users.add(result.value.body)) {
      res.redirect(303, "/register/done");
    } else {
      const violations = localize([nameTaken()], { validator, locale: result.locale });
      res.status(422).send(formPage(result.submitted.body, byField(violations), result.locale));
    }
  };

  return express
    .Router()
    .get("/", (_req, res) => res.send(formPage()))
    .post("/", express.urlencoded(utf8Only), submit)
    .get("/done", (_req, res) => res.send(welcomePage()));
}
