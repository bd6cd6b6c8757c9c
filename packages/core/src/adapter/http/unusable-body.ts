import { defineConstraint } from "../../constraint/define.js";
import type { AnySchema } from "../../model/schema.js";
import { unknown } from "../../schema/unknown.js";
import type { Body } from "./body.js";
import { type HttpRequest, headerText } from "./request.js";

const unsupportedMediaType = /* @__PURE__ */ defineConstraint({
  name: "unsupportedMediaType",
  messages: {
    "unsupportedMediaType.message": ({ type }) =>
      type ? `has the unsupported content type ${type}` : "has no content type",
  },
  validatedBy: {
    any: () => (type, context) => {
      context.addMessageParameter("type", type);
      return false;
    },
  },
});

const truncatedUpload = /* @__PURE__ */ defineConstraint({
  name: "truncatedUpload",
  message: "has a file that is too large (field {field})",
  validatedBy: {
    any: () => (field, context) => {
      context.addMessageParameter("field", JSON.stringify(field));
      return false;
    },
  },
});

// These refuse any value. They are schemas so that the refusal is a violation like any other.
const UnreadBody = /* @__PURE__ */ unknown(unsupportedMediaType({ payload: { status: 415 } }));
const TruncatedBody = /* @__PURE__ */ unknown(truncatedUpload({ payload: { status: 413 } }));

/** For a body that cannot be judged, since it was not read or not read whole: a schema and a value that say why. */
export function objectionTo(body: Body, { headers }: HttpRequest): readonly [AnySchema, string] | undefined {
  if (body.isUnread) {
    const [mediaType = ""] = headerText(headers, "content-type").split(";", 1);
    return [UnreadBody, mediaType.trim().slice(0, 100)];
  }
  const truncated = body.uploads.find((upload) => upload.truncated);
  return truncated && [TruncatedBody, (truncated.field ?? "").slice(0, 100)];
}
