import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const fileKind = schemaKind({
  type: "file",
  valueKind: "file",
  jsonSchema: () => ({ type: "string", format: "binary" }),
});

/** A web `File`. */
export const file: Scalar<File> = scalar(fileKind);
