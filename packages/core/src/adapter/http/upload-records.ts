import { type Fields, isPlainObject } from "../../value/property.js";

/** One file, as upload middleware has recorded it. */
export interface Upload {
  /** The name of its form field, if the middleware kept it. */
  readonly field: string | undefined;
  /** The middleware's own record. */
  readonly record: unknown;
  readonly name?: string | undefined;
  readonly type?: string | undefined;
  /** The content is in one of these two, unless it went elsewhere or the record is of an unknown shape. */
  readonly bytes?: Uint8Array<ArrayBuffer> | undefined;
  readonly path?: string | undefined;
  /** The middleware stopped storing it at a size limit. */
  readonly truncated?: boolean;
}

const text = (value: unknown) => (typeof value === "string" ? value : undefined);

// Buffers from a parser are never shared between threads.
const bytes = (value: unknown) => (ArrayBuffer.isView(value) ? (value as Uint8Array<ArrayBuffer>) : undefined);

// Engines for cloud storage put a URL in `path`.
const local = (path: unknown) => (/^[a-z][a-z\d+.-]+:\/\//i.test(`${path}`) ? undefined : text(path) || undefined);

/** A record that is not known gives no content and no path: nothing is read or deleted on a guess. */
function contentOf(file: Fields): Omit<Upload, "field" | "record"> {
  // multer
  if (typeof file.originalname === "string") {
    return { name: file.originalname, type: text(file.mimetype), bytes: bytes(file.buffer), path: local(file.path) };
  }
  // express-fileupload, whose `data` is empty if it used a temporary file
  if (typeof file.mv === "function") {
    const path = local(file.tempFilePath);
    return { name: text(file.name), type: text(file.mimetype), bytes: path ? undefined : bytes(file.data), path };
  }
  // formidable 2 and 3, and multiparty
  if ("originalFilename" in file) {
    const type = text(file.mimetype ?? Object(file.headers)["content-type"]);
    return { name: text(file.originalFilename), type, path: local(file.filepath ?? file.path) };
  }
  // formidable 1
  if ("lastModifiedDate" in file) return { name: text(file.name), type: text(file.type), path: local(file.path) };
  return {};
}

/** A list or an object that only holds records, or more of its own kind. A record has a name, a size or the like. */
const isContainer = (value: unknown): value is object =>
  Array.isArray(value) ||
  (isPlainObject(value) && Object.values(value).every((one) => typeof one === "object" && !ArrayBuffer.isView(one)));

/** The records in `req.file` or `req.files`, at any depth: some middleware nests them by the names of their fields. */
export function uploadsIn(found: unknown): Upload[] {
  const uploads: Upload[] = [];
  const seen = new Set<unknown>();
  const queue: [value: unknown, name: string | undefined][] = [[found, undefined]];
  for (const [value, name] of queue) {
    if (!value || seen.has(value)) continue;
    if (!isContainer(value)) {
      const file: Fields = Object(value);
      const field = text(file.fieldname ?? file.fieldName) ?? name;
      uploads.push({ field, record: value, truncated: file.truncated === true, ...contentOf(file) });
      continue;
    }
    seen.add(value);
    for (const [key, one] of Object.entries(value)) {
      // The files in a list were sent under one name.
      if (Array.isArray(value) && !isContainer(one)) queue.push([one, name]);
      else queue.push([one, name === undefined ? key : `${name}[${key}]`]);
    }
  }
  return uploads;
}
