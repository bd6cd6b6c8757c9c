import { fileTypeFromBlob } from "file-type/core";

const SAMPLE_BYTES = 8192;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tells binary data from text
const BINARY = /[\x00-\x08\x0b\x0e-\x19\x1c-\x1f]/;

/** Formats with a signature that can start with pure text, and yet are not what someone means by a text file. */
const DOCUMENT =
  /^(?:application\/(?:pdf|rtf|postscript|eps|pgp-encrypted|x-ms-regedit|x-unix-archive|x-deb)|model\/stl)$/;
const SIGNED_TEXT = /^text\/|^application\/xml$/;

export interface Content {
  /** The media type that its signature gives, in lower case. */
  readonly type: string | undefined;
  /** How it starts, if it is a text file. */
  readonly text: string | undefined;
}

/** A media type without its parameters, in lower case. */
export const essenceOf = (type: string): string => type.replace(/;.*/, "").toLowerCase();

/** Any 8-bit encoding is read as UTF-8: only its control characters and its ASCII matter here. */
function textOf(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);
  const text = new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
  return text === "" || BINARY.test(text) ? undefined : text;
}

/** The file as something that can be read in parts. GraphQL Yoga's are in memory, and their `slice` only throws. */
async function sliceable(file: File): Promise<Blob> {
  try {
    file.slice(0, 0);
    return file;
  } catch {
    return new Blob([await file.arrayBuffer()]);
  }
}

/** What a file holds, judged from its first 8 KiB and from the parts that its format points to. */
export async function contentOf(given: File): Promise<Content> {
  const file = await sliceable(given);
  const text = textOf(new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer()));
  // The file has just proved readable, so a failure here is a parser that gave up on damaged data.
  const found = await fileTypeFromBlob(file).catch(() => undefined);
  const type = found && essenceOf(found.mime);
  if (text === undefined || DOCUMENT.test(type ?? "")) return { type, text: undefined };
  // Short signatures turn up in text by chance: a table that starts with "BMI" is not a bitmap.
  return { type: SIGNED_TEXT.test(type ?? "") ? type : undefined, text };
}
