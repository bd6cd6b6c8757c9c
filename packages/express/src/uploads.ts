import { openAsBlob } from "node:fs";
import { rm } from "node:fs/promises";
import type { Request } from "express";

/** What multer records of a file. Its storage engine adds `buffer` or `path`, or neither. */
export interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Uint8Array<ArrayBuffer>;
  readonly path?: string;
}

const NONE: readonly Upload[] = [];

// Other upload middleware uses `req.files` too, for records of another shape.
const isUpload = (file: Partial<Upload> | undefined): file is Upload =>
  typeof file?.fieldname === "string" && typeof file.originalname === "string";

// Engines for cloud storage put a URL in `path`.
const isOnDisk = (upload: Upload): upload is Upload & { path: string } =>
  typeof upload.path === "string" && !/^[a-z][a-z\d+.-]+:\/\//i.test(upload.path);

/** The files from multer's `single`, `array`, `fields` or `any`. */
export function uploadsOf(req: Request): readonly Upload[] {
  // Without multer's types, which users need not have, a request has neither property.
  const { file, files } = req as { file?: Upload; files?: Record<string, Upload | Upload[]> };
  return file || files ? [file, ...Object.values(files ?? {}).flat()].filter(isUpload) : NONE;
}

async function toFile(upload: Upload): Promise<File | Upload> {
  const content = upload.buffer ?? (isOnDisk(upload) ? await openAsBlob(upload.path) : undefined);
  // With its content out of reach it stays a record, which `file()` refuses: it must not pass as absent.
  return content ? new File([content], upload.originalname, { type: upload.mimetype }) : upload;
}

/** The uploads as form fields. A file on disk is read only when, and as far as, someone reads the `File`. */
export const fieldsOf = (uploads: readonly Upload[]): Promise<[string, unknown][]> =>
  Promise.all(uploads.map(async (upload) => [upload.fieldname, await toFile(upload)]));

/** Deletes the request's files from disk. It never rejects: the refusal matters more than a file that will not go. */
export async function removeUploads(req: Request): Promise<void> {
  await Promise.allSettled(
    uploadsOf(req)
      .filter(isOnDisk)
      .map(({ path }) => rm(path, { force: true })),
  );
}
