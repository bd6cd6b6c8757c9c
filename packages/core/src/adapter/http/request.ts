import type { AnySchema } from "../../model/schema.js";
import type { Violation } from "../../result/violation.js";

/** The parts of a request, in the order that they are checked. */
export const PARTS = ["params", "query", "headers", "body"] as const;

/** A part of a request that can have a schema. */
export type RequestPart = (typeof PARTS)[number];

/** A schema for each part that is to be checked. */
export type RequestSchemas = { readonly [Part in RequestPart]?: AnySchema };

/** A violation, with the part of the request that its path starts in. */
export interface RequestViolation extends Violation {
  /** The part that `path` starts in. */
  readonly in: RequestPart;
}

/** A request as its parsers have left it. Those of Express and Fastify fit as they are. */
export interface HttpRequest {
  params?: unknown;
  query?: unknown;
  /** By their names in lower case. */
  readonly headers: Record<string, unknown>;
  body?: unknown;
  /** The text that was sent, where a parser has cut names such as `items[0].sku`. */
  readonly originalUrl?: string;
  readonly rawBody?: unknown;
  /** Where upload middleware leaves its records of files, and formidable its text fields. */
  readonly file?: unknown;
  readonly files?: unknown;
  readonly fields?: unknown;
  /** The state of Node's stream, which tells a parsed `{}` from the one that Express 4 leaves for an unread body. */
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
}

/** A header as text, which an earlier check may have made into something else. */
export const headerText = (headers: HttpRequest["headers"], name: string): string => `${headers[name] ?? ""}`;
