import { rm } from "node:fs/promises";
import type { ArgumentsHost } from "@nestjs/common";
import { negotiateLocale, type Validator } from "@proviso/core";
import { type HttpRequest, uploadPaths } from "@proviso/core/adapter";

/** What the options are given in each kind of handler. */
export function requestOf(host: ArgumentsHost): HttpRequest {
  const type = host.getType<string>();
  if (type !== "graphql") return host.getArgByIndex(type === "rpc" ? 1 : 0);
  const context = host.getArgByIndex(2);
  return context?.req ?? context;
}

/** With @fastify/multipart, `file` and `files` are methods until an interceptor puts uploads there. */
export function withUploadsOnly(request: HttpRequest): HttpRequest {
  const { file, files } = request;
  if (typeof file !== "function" && typeof files !== "function") return request;
  const only = (value: unknown) => ({ value: typeof value === "function" ? undefined : value });
  return Object.create(request, { file: only(file), files: only(files) });
}

/** Deletes the request's files from disk. It never rejects: the refusal matters more than a file that will not go. */
export const removeUploads = (request: HttpRequest): Promise<unknown> =>
  Promise.allSettled(uploadPaths(withUploadsOnly(request)).map((path) => rm(path, { force: true })));

/** The language that Accept-Language asks for, where there is such a header. */
export function acceptedLocale(request: HttpRequest | undefined, validator: Validator | undefined): string | undefined {
  const header = request?.headers?.["accept-language"];
  return validator && typeof header === "string" ? negotiateLocale(header, validator.locales) : undefined;
}
