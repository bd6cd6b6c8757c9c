import { js } from "../model/code.js";
import { booleanFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const booleanKind = schemaKind({
  type: "boolean",
  valueKind: "boolean",
  fromText: booleanFromText,
  hasType: (value) => typeof value === "boolean",
  emitHasType: (value) => js`typeof ${value} === "boolean"`,
  jsonSchema: () => ({ type: "boolean" }),
});

/**
 * True or false. From a form or a query, or with `.coerce()`, also text such as `"true"`, `"on"` or `"0"`.
 *
 * @example object({ newsletter: boolean().default(false), terms: boolean(assertTrue()) });
 */
export const boolean: Scalar<boolean> = scalar(booleanKind);
