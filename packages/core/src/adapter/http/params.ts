import type { AnySchema } from "../../model/schema.js";
import { remembered } from "../../value/remembered.js";
import { isFields } from "./body.js";
import { textFieldsOf } from "./text-fields.js";

/** The router has decoded the text already. That suits the many clients that escape a list's commas too. */
const declaredBy = /* @__PURE__ */ remembered((schema: AnySchema) => textFieldsOf(schema, (text) => text.split(",")));

/** A path's parameters, with `a,b` as two items where a list is declared. */
export function readParams(params: unknown, schema: AnySchema): unknown {
  if (!isFields(params)) return params;
  let view = params;
  for (const { name, read } of declaredBy(schema)) {
    if (read && Object.hasOwn(params, name)) view = { ...view, [name]: read(params[name]) };
  }
  return view;
}
