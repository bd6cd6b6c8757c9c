import { invalidDefinition } from "../errors.js";

/** One file's templates by key, as they were written. */
export interface MessageFile {
  readonly path: string;
  readonly locale: string | undefined;
  readonly entries: ReadonlyMap<string, string>;
}

/** Names the file or folder in whatever `read` throws. */
export function reading<T>(path: string | URL, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    return invalidDefinition(`Cannot read messages from ${path}: ${(cause as Error).message}`, { cause });
  }
}
