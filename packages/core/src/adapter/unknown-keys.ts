import type { AnySchema } from "../model/schema.js";
import { rewriter } from "./rewrite.js";

const reject = /* @__PURE__ */ rewriter(({ unknownKeys, choseUnknownKeys }) =>
  unknownKeys && !choseUnknownKeys ? { unknownKeys: "reject" } : undefined,
);

/**
 * The schema with `.unknownKeys("reject")` on each object in it that has not chosen for itself. Classes and names stay.
 *
 * @example validate(rejectingUnknownKeys(array(object({}))), [{ admin: true }]).valid; // => false
 */
export const rejectingUnknownKeys = (schema: AnySchema): AnySchema => reject(schema);
