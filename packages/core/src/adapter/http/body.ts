import type { AnySchema } from "../../model/schema.js";
import { nestFields } from "../form/nest-fields.js";
import { withWholeNames } from "./cut-names.js";
import { type HttpRequest, headerText } from "./request.js";
import type { Upload } from "./upload-records.js";
import { uploadsToJoin } from "./uploads.js";

const FORM = /^(?:application\/x-www-form-urlencoded|multipart\/[^;\s]+)\s*(?:;|$)/i;

const NO_UPLOADS: readonly Upload[] = [];

/** What the parsers made of a request's body. */
export interface Body {
  /** Undefined if none was sent. */
  readonly content: unknown;
  /** Its values are text. */
  readonly isForm: boolean;
  /** The client sent a body that no parser took. */
  readonly isUnread: boolean;
  readonly uploads: readonly Upload[];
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

/** Every request of Express has a hidden class of its own, which makes each read of it slow. So each part is read once. */
export function bodyOf(request: HttpRequest, schema: AnySchema): Body {
  const { headers, body } = request;
  const type = headerText(headers, "content-type");
  // The usual type is spared the regex engine, whose code is cold by the time of each request.
  const hasFormType = type !== "application/json" && FORM.test(type);
  if (!isBlank(body)) {
    const uploads = hasFormType ? uploadsToJoin(request, schema) : NO_UPLOADS;
    const content = hasFormType && isFields(body) ? withWholeNames(body, request, "body") : body;
    return { content, isForm: hasFormType, isUnread: false, uploads };
  }
  const wasSent = Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
  // formidable leaves the body alone, and takes a body of some other types for a file.
  const content = request.files && request.fields !== undefined ? request.fields : body;
  const uploads = hasFormType || wasSent ? uploadsToJoin(request, schema) : NO_UPLOADS;
  const wasRead = uploads.length > 0 || (content !== undefined && (request.readableEnded || request.readableDidRead));
  return {
    content: wasSent ? content : undefined,
    isForm: hasFormType || uploads.length > 0,
    // A request that is no stream was read by whoever gave it a body.
    isUnread: wasSent && !wasRead && (content === undefined || request.readableEnded !== undefined),
    uploads,
  };
}

/** What the body's schema is to check. A form of unticked boxes has no content, and is still a form. */
export function inputOf({ content, isForm }: Body, files: readonly [string, unknown][], schema: AnySchema): unknown {
  if (!isForm) return content;
  const fields = content ?? {};
  // Files stay in sight even if middleware has replaced the fields with something else.
  if (!isFields(fields)) return files.length > 0 ? nestFields(files, schema) : fields;
  if (files.length === 0) return nestFields(fields, schema);
  return nestFields([...Object.entries(fields), ...files], schema);
}
