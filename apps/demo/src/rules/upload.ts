import { file, notBlank, type Output, object, string } from "@proviso/core";
import { fileExtension, fileSize, fileType } from "@proviso/core/files";

/** Where the servers stop reading. It is above the rule's limit, so that a large file gets the rule's message. */
export const MAX_UPLOAD = 20_000_000;

export const PdfUpload = object({
  title: string(notBlank()),
  file: file(
    fileSize({ max: 10_000_000 }),
    fileExtension({ allowed: ["pdf"] }),
    // It reads the content, and ignores the type that the client claims.
    fileType({ allowed: ["application/pdf"] }),
  ).meta({ description: "A PDF of up to 10 MB." }),
}).meta({ id: "PdfUpload" });

export type PdfUpload = Output<typeof PdfUpload>;
