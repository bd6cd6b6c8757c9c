import { validationErrorHandler } from "@proviso/express";
import { json, listen, request } from "@proviso/testing/http";
import express from "express";
import { expect, test } from "vitest";
import { checkRename } from "../.samples/rename.js";

test("a name is unique except for its own record, and a wrong id starts no query", async () => {
  const asked = [];
  const users = { isTaken: async (name, exceptId) => asked.push(exceptId) > 0 && name === "Ada" && exceptId !== 1 };
  const app = express().post("/:id", express.json(), checkRename(users), (req, res) => res.json(req.body));
  const origin = await listen(app.use(validationErrorHandler()));
  const rename = (id) => request(`${origin}/${id}`, json({ name: "Ada" }));

  expect((await rename(1)).body).toEqual({ name: "Ada" });
  expect((await rename(2)).found).toEqual([["body", "name", "unique"]]);
  expect((await rename("abc")).found).toEqual([["params", "id", "type"]]);
  expect(asked).toEqual([1, 2]);
});
