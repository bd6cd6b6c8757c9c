import { bigintFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { explainMiswritten } from "./miswritten-number.js";
import { type Scalar, scalar } from "./scalar.js";

/**
 * A bigint. JSON has none, so add `.coerce()` to take its digits as text.
 *
 * @example assertValid(bigint(min(0n)).coerce(), "9007199254740993"); // => 9007199254740993n
 */
export const bigint: Scalar<bigint> = scalar(
  schemaKind({
    type: "bigint",
    valueKind: "bigint",
    fromText: bigintFromText,
    explainType: explainMiswritten("bigint"),
  }),
);
