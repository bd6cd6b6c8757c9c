import { bigintFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

/** A bigint. */
export const bigint: Scalar<bigint> = scalar(
  schemaKind({ type: "bigint", valueKind: "bigint", fromText: bigintFromText }),
);
