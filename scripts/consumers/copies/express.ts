import { createServer } from "node:http";
import { type Problem, validateRequest, validationErrorHandler } from "@proviso/express";
import express from "express";
import type { Open } from "./door.js";
import { doorOf } from "./http.js";

export const open: Open = ({ MemberSchema, join }, options) => {
  const app = express().use(express.json());
  app.post(
    "/join",
    validateRequest({ body: MemberSchema }, options, (req, res) => res.json({ joined: join(req.body) })),
  );
  app.use(validationErrorHandler());
  return doorOf(createServer(app), (body: Problem & { joined?: string }) => body.joined ?? body.violations);
};
