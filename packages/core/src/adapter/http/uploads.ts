import { invalidDefinition } from "../../errors.js";
import type { AnySchema } from "../../model/schema.js";
import { fact } from "../../value/fact.js";
import { expectedOf, hasFile } from "../expected.js";
import { stepsOf } from "../form/field-name.js";
import { Place } from "../form/place.js";
import type { HttpRequest } from "./request.js";
import { type Upload, uploadsIn } from "./upload-records.js";

/** Opens a file on disk without reading it, as `openAsBlob` of `node:fs` does. */
export type OpenFile = (path: string) => Promise<Blob>;

const NONE: readonly Upload[] = [];

const uploadsOf = ({ file, files }: Pick<HttpRequest, "file" | "files">): readonly Upload[] =>
  file || files ? [...uploadsIn(file), ...uploadsIn(files)] : NONE;

/** Where a request's uploads are on disk, so that those of a refused request can be deleted. */
export const uploadPaths = (request: HttpRequest): string[] => uploadsOf(request).flatMap(({ path }) => path ?? []);

/** Whether a request's files have joined its body. */
const filesJoined = /* @__PURE__ */ fact<boolean>("filesJoined");

export const markJoined = (request: HttpRequest): void => filesJoined.set(request, true);

/** The uploads that are to join the body. After an earlier check, those that it left out and this schema declares. */
export function uploadsToJoin(request: HttpRequest, schema: AnySchema): readonly Upload[] {
  const uploads = uploadsOf(request);
  if (uploads.length === 0 || !filesJoined.get(request)) return uploads;
  const place = new Place(expectedOf(schema));
  const missing = [...place.names].filter((name) => !Object.hasOwn(request.body ?? {}, name));
  return uploads.filter(
    ({ field = "" }) => missing.includes(field) || missing.includes(stepsOf(field, 1, place)[0] ?? ""),
  );
}

async function toFile({ record, name = "", type = "", bytes, path }: Upload, openFile: OpenFile): Promise<unknown> {
  const content = bytes ?? (path === undefined ? undefined : await openFile(path));
  // With its content out of reach it stays a record, which `file()` refuses: it must not pass as absent.
  return content ? new File([content], name, { type }) : record;
}

/** The uploads as form fields. A file on disk is read only when, and as far as, someone reads the `File`. */
export async function fieldsOf(
  uploads: readonly Upload[],
  schema: AnySchema,
  openFile: OpenFile,
): Promise<[string, unknown][]> {
  if (uploads.some(({ field }) => field === undefined) && hasFile(schema)) {
    invalidDefinition("An upload's record does not name its field: keep it in req.files under the field's name");
  }
  const fields = uploads.map(
    async (upload): Promise<[string, unknown][]> =>
      upload.field === undefined ? [] : [[upload.field, await toFile(upload, openFile)]],
  );
  return (await Promise.all(fields)).flat();
}
