import { validateRequest, validationErrorHandler } from "@proviso/express";
import type { Request, Response } from "express";
import type { View } from "../messages.js";
import type { Rules } from "./load-rules.js";
import { answer } from "./views.js";

/**
 * The answer of the Express adapter's middleware and error handler. Express itself needs Node, so they get a request
 * as `express.json({ strict: false })` leaves it, and a response that records what they do.
 */
export function askHttp({ schema, options }: Rules, body: unknown, locale: string): Promise<View> {
  const check = validateRequest({ body: schema }, options);
  return new Promise((resolve) => {
    const headers: string[] = [];
    let status = 200;
    const req = {
      originalUrl: "/submit",
      headers: { "content-type": "application/json", "transfer-encoding": "chunked", "accept-language": locale },
      readableEnded: true,
      readableDidRead: true,
      body,
    };
    const res = {
      locals: {},
      once: () => res,
      status(code: number) {
        status = code;
        return res;
      },
      set(name: string, value: string) {
        headers.push(`${name}: ${value}`);
        return res;
      },
      vary: (name: string) => res.set("Vary", name),
      type: (type: string) => res.set("Content-Type", type),
      json: (sent: unknown) => resolve(answer(status < 400, [`POST /submit: ${status}`, ...headers].join("\n"), sent)),
    };
    const fault = () =>
      resolve({ tone: "bad", headline: "POST /submit: 500\nThe client learns nothing of the cause." });
    check(req, res, (error: unknown) => {
      if (!error) res.type("application/json").json(req.body);
      // They have only the members that the adapter uses.
      else validationErrorHandler()(error, req as Request, res as unknown as Response, fault);
    });
  });
}
