import { isUtf8 } from "node:buffer";

/** For Express's body parsers, which would silently turn the letters of another code page into U+FFFD. */
export const utf8Only = {
  verify(_req: unknown, _res: unknown, body: Buffer, charset: string): void {
    if (charset !== "utf-8" || isUtf8(body)) return;
    // The parsers' own type for a charset that they cannot read.
    throw Object.assign(new Error("The body is not UTF-8"), { status: 415, type: "charset.unsupported" });
  },
};
