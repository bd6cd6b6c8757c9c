import { rm } from "node:fs/promises";
import { uploadPaths } from "@proviso/core/adapter";
import type { Request } from "express";

/**
 * Deletes the request's files from disk, and gives a promise only if there are any. It never rejects: the refusal
 * matters more than a file that will not go.
 */
export function removeUploads(req: Request): Promise<unknown> | undefined {
  const paths = uploadPaths(req);
  return paths.length > 0 ? Promise.allSettled(paths.map((path) => rm(path, { force: true }))) : undefined;
}
