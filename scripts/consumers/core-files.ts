import { strictEqual, throws } from "node:assert";
import { DefinitionError, file, validateAsync } from "@proviso/core";
import { fileSize, fileType } from "@proviso/core/files";

const Upload = file(fileSize({ max: 1000 }), fileType({ allowed: ["application/pdf", "application/zip"] }));

async function codesOf(...parts: (string | Uint8Array<ArrayBuffer>)[]) {
  const { violations } = await validateAsync(Upload, new File(parts, "upload"));
  return violations.map(({ code }) => code).join();
}

export async function use() {
  strictEqual(await codesOf("%PDF-1.7\n"), "");
  strictEqual(await codesOf("%PDF-1.7\n", " ".repeat(1000)), "fileSize");
  strictEqual(await codesOf("plain text"), "fileType");

  // Archives are read by a dependency of file-type's.
  strictEqual(await codesOf("PK\x03\x04", new Uint8Array(60)), "");

  // An ASF header whose first object has the size 0. Old versions of file-type read it for ever.
  const asf = Uint8Array.of(0x30, 0x26, 0xb2, 0x75, 0x8e, 0x66, 0xcf, 0x11, 0xa6, 0xd9);
  strictEqual(await codesOf(asf, new Uint8Array(70)), "fileType");

  // The subpath and the main entry share one copy of core.
  throws(() => fileSize({ min: 2, max: 1 }), DefinitionError);
}
