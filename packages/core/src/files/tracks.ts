/** Far more boxes than a recording has on the way to its tracks. It bounds the reads that a damaged file can cause. */
const MOST_BOXES = 200;

const LEADS_TO_HANDLER = ["moov", "trak", "mdia"];

/** A Matroska CodecID element, whose text starts with V_ for video and A_ for sound. */
const CODEC = /\x86[\x81-\xfe]([AV])_/g;

/** One character for each byte. */
export const asLatin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** Whether the start of a WebM or Matroska file, where its tracks are listed, names no video track. */
export const isMatroskaSound = (start: string): boolean => [...start.matchAll(CODEC)].every(([, kind]) => kind === "A");

/** Whether an MP4 file has a sound track and no video track. Its list of tracks may stand anywhere in it. */
export async function isMp4Sound(file: Blob): Promise<boolean> {
  const handlers = [];
  let at = 0;
  for (let boxes = 0; at + 20 <= file.size; boxes++) {
    if (boxes === MOST_BOXES) return false;
    const head = await file.slice(at, at + 20).arrayBuffer();
    const [view, text] = [new DataView(head), asLatin1(new Uint8Array(head))];
    const type = text.slice(4, 8);
    if (type === "hdlr") handlers.push(text.slice(16));
    // The media comes after the tracks or before them, never between them.
    if (type === "mdat" && handlers.length > 0) break;
    // A size of 1 says that the real one follows in 64 bits, and 0 that the box fills the rest of the file.
    const size = view.getUint32(0) === 1 ? Number(view.getBigUint64(8)) : view.getUint32(0) || file.size;
    at += LEADS_TO_HANDLER.includes(type) ? 8 : size;
  }
  return handlers.includes("soun") && !handlers.includes("vide");
}
