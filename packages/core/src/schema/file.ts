import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const fileKind = schemaKind({
  type: "file",
  valueKind: "file",
  jsonSchema: () => ({ type: "string", format: "binary" }),
});

/**
 * A web `File`, as uploads reach a schema. Its constraints are in `@proviso/core/files`.
 *
 * @example object({ cv: file(fileSize({ max: 10_000_000 }), fileType({ allowed: ["application/pdf"] })) });
 */
export const file: Scalar<File> = scalar(fileKind);
