import { isUtf8 } from "node:buffer";

/** The languages that ISO-8859-1 can write. Others were saved in code pages that the bytes alone cannot tell apart. */
const WESTERN =
  /^(?:af|br|ca|da|de|en|es|et|eu|fi|fil|fo|fr|ga|gd|gl|id|is|it|lb|ms|nb|nl|nn|no|oc|pt|rm|sq|sv|sw)(?:-|$)/;
/** Accented letters and punctuation in UTF-8, seen as ISO-8859-1. */
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|^\xef\xbb\xbf/;
/** Western words never have this many accented letters in a row; words of other scripts do. */
const OTHER_SCRIPT = /[\xc0-\xff]{4}/;

function utf16Of(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return "utf-16le";
  if (mark === "feff") return "utf-16be";
  // Without a mark, the zero half of the first ASCII character gives the byte order.
  const zero = bytes.indexOf(0);
  return zero < 0 ? undefined : zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0") || text.includes("\ufffd"))
    throw new Error("it is not text in UTF-8, UTF-16 or ISO-8859-1: save it as UTF-8");
  return text;
}

/** The text of a message file in UTF-8, UTF-16 or ISO-8859-1. Where it would have to guess, it throws. */
export function decode(bytes: Buffer, locale: string | undefined): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return decodeUtf16(bytes, utf16);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const latin = bytes.toString("latin1");
  const line = latin.split(/\r\n?|\n/).findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  if (UTF8_SEQUENCE.test(latin))
    throw new Error(`line ${line} is not UTF-8, though other text in it is: save it all as UTF-8`);
  if (locale !== undefined && !WESTERN.test(locale)) {
    throw new Error(`line ${line} is not UTF-8, and ISO-8859-1 cannot write ${locale}: save it as UTF-8`);
  }
  if (OTHER_SCRIPT.test(latin)) throw new Error(`line ${line} is neither UTF-8 nor ISO-8859-1: save it as UTF-8`);
  // Windows adds € and curly quotes to ISO-8859-1. Without `stream`, some Node releases drop them.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
