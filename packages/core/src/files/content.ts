import { fileTypeFromBlob } from "file-type/core";
import { essenceOf, namesOf } from "./media-types.js";
import { asLatin1, isMatroskaSound, isMp4Sound } from "./tracks.js";

const SAMPLE_BYTES = 8192;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tells binary data from text
const BINARY = /[\x00-\x08\x0b\x0e-\x19\x1c-\x1f]/;

/** Formats with a signature that can start with pure text, and yet are not what someone means by a text file. */
const DOCUMENT = /^application\/(?:pdf|rtf|postscript|eps|pgp-encrypted|x-ms-regedit|x-unix-archive|x-deb)$/;
/** The signature of STL is only the word "solid", so what follows has to agree. */
const STL = /^solid .*\b(?:facet\s+normal|endsolid)\b/is;
/** Readers skip what a careless server or script put before the header. Only blank space is skipped here. */
const LATE_PDF = /^(?:\xef\xbb\xbf|[\t\n\f\r ]){1,1024}%PDF-\d/;
const SIGNED_TEXT = /^text\/|^application\/xml$/;

export interface Content {
  /** The media types that its signature gives it, in lower case. */
  readonly types: readonly string[];
  /** How it starts, if it is a text file. */
  readonly text: string | undefined;
}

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

/** The type of what is inside a container, where the container's signature does not tell. */
async function innerType(type: string, start: Uint8Array, file: Blob): Promise<string | undefined> {
  switch (type) {
    case "video/webm":
      return isMatroskaSound(asLatin1(start)) ? "audio/webm" : undefined;
    case "video/matroska":
      return isMatroskaSound(asLatin1(start)) ? "audio/matroska" : undefined;
    case "video/mp4":
      return (await isMp4Sound(file)) ? "audio/mp4" : undefined;
    case "image/heif":
      // The compatible brands follow the major one.
      return asLatin1(start.subarray(16, 64)).includes("avif") ? "image/avif" : "image/heic";
    default:
      return undefined;
  }
}

/** What a file holds, judged from its first 8 KiB and from the parts that its format points to. */
export async function contentOf(given: File): Promise<Content> {
  const file = await sliceable(given);
  const start = new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer());
  if (LATE_PDF.test(asLatin1(start))) return { types: ["application/pdf"], text: undefined };
  const text = textOf(start);
  // The file has just proved readable, so a failure here is a parser that gave up on damaged data.
  const found = await fileTypeFromBlob(file).catch(() => undefined);
  if (!found) return { types: [], text };
  const type = essenceOf(found.mime);
  if (text !== undefined && !DOCUMENT.test(type) && !STL.test(text)) {
    // Short signatures turn up in text by chance: a table that starts with "BMI" is not a bitmap.
    return { types: SIGNED_TEXT.test(type) ? [type] : [], text };
  }
  const inner = await innerType(type, start, file);
  return { types: (inner ? [type, inner] : [type]).flatMap(namesOf), text: undefined };
}
