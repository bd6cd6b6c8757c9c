import { supportedMimeTypes } from "file-type/core";

/** For a type as file-type names it: its other names, and the wider type whose every reader can open it. */
const ALSO: Readonly<Record<string, readonly string[]>> = {
  "application/eps": ["application/postscript"],
  "application/gzip": ["application/x-gzip"],
  "application/x-rar-compressed": ["application/vnd.rar"],
  "application/zip": ["application/x-zip-compressed"],
  "audio/aiff": ["audio/x-aiff"],
  "audio/flac": ["audio/x-flac"],
  "audio/matroska": ["audio/x-matroska"],
  "audio/mp4": ["audio/x-m4a"],
  "audio/wav": ["audio/x-wav", "audio/wave", "audio/vnd.wave"],
  "audio/x-m4a": ["audio/mp4"],
  "image/apng": ["image/png"],
  "image/heic": ["image/heif"],
  "image/heic-sequence": ["image/heif-sequence"],
  "image/x-icon": ["image/vnd.microsoft.icon"],
  "video/matroska": ["video/x-matroska"],
  "video/vnd.avi": ["video/x-msvideo"],
  "video/x-m4v": ["video/mp4"],
};

/** A media type without its parameters, in lower case. */
export const essenceOf = (type: string): string => type.replace(/;.*/, "").toLowerCase();

/** Every type that a file of this type may be asked for by. */
export const namesOf = (type: string): string[] => [type, ...(ALSO[type] ?? [])];

/** Every type that a file's signature, or its list of tracks, can show. */
export const signedTypes = (): string[] =>
  [...supportedMimeTypes, "audio/webm", "audio/matroska"].map(essenceOf).flatMap(namesOf);
