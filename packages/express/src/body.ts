import { type AnySchema, defineConstraint, nestFields, unknown } from "@proviso/core";
import type { Request } from "express";

const FORM = /^(?:application\/x-www-form-urlencoded|multipart\/[^;\s]+)\s*(?:;|$)/i;

/** Every request has a hidden class of its own, which makes each read of it slow. So these take its parts, read once. */
export type Message = Pick<Request, "headers" | "body">;

export function isForm({ headers }: Message): boolean {
  const type = headers["content-type"] ?? "";
  // The usual type is spared the regex engine, whose code is cold by the time of each request.
  return type !== "application/json" && FORM.test(type);
}

/** Not the `Buffer` or text of a parser that was told to leave a form as it is. */
export const isFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

// For a body that they did not parse, Express 4's parsers leave `{}`; so do both versions' for JSON of no length.
function isBlank(body: unknown): boolean {
  if (!isFields(body)) return body === undefined;
  for (const key in body) if (Object.hasOwn(body, key)) return false;
  return true;
}

const hasContent = ({ headers }: Message) =>
  Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;

/** Whether the client sent a body that no parser took. */
export const isUnread = (message: Message, req: Request): boolean =>
  isBlank(message.body) &&
  (message.body === undefined || (!req.readableEnded && !req.readableDidRead)) &&
  hasContent(message);

/** A body that is not a form, or undefined if none was sent. */
export const documentOf = (message: Message): unknown =>
  !isBlank(message.body) || hasContent(message) ? message.body : undefined;

/** A form's fields and files, nested. A form of unticked boxes has no content, and is still a form. */
export function formOf(message: Message, files: readonly [string, unknown][], schema: AnySchema): unknown {
  const body: unknown = message.body ?? {};
  if (!isFields(body)) return body;
  return nestFields(files.length > 0 ? [...Object.entries(body), ...files] : body, schema);
}

/** The content type without its parameters, or undefined if there is none. */
export const mediaTypeOf = (req: Request): string | undefined =>
  req.headers["content-type"]?.split(";", 1)[0]?.trim().slice(0, 100) || undefined;

const unsupportedMediaType = /* @__PURE__ */ defineConstraint({
  name: "unsupportedMediaType",
  messages: {
    "unsupportedMediaType.message": ({ type }) =>
      type ? `has the unsupported content type ${type}` : "has no content type",
  },
  checksNull: true,
  validatedBy: {
    any: () => (type, context) => {
      context.addMessageParameter("type", type ?? "");
      return false;
    },
  },
});

/** Refuses any media type. It is a schema so that the refusal is a violation like any other. */
export const UnreadBody = /* @__PURE__ */ unknown(unsupportedMediaType({ payload: { status: 415 } }));
