import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { fieldName } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { read } from "../value/property.js";
import { checkDistinct, refuseFields } from "./cross-field.js";

const fields = array(fieldName());

const has = (object: object, field: string) => !isMissing(read(object, field));

/**
 * Once `dependsOn` is neither null nor undefined, so are all the `fields`. Each missing one is reported.
 *
 * @example
 * object(
 *   { card: string().optional(), expiry: string().optional() },
 *   requiredWith({ fields: ["expiry"], dependsOn: "card" }),
 * );
 */
export const requiredWith = /* @__PURE__ */ defineConstraint({
  name: "requiredWith",
  messages: { "requiredWith.message": "is required when {dependsOn} is given" },
  attributes: { fields, dependsOn: fieldName() },
  checkAttributes: ({ fields, dependsOn }) => checkDistinct([...fields, dependsOn]),
  validatedBy: {
    object:
      ({ fields, dependsOn }) =>
      (value: object, context) => {
        if (!has(value, dependsOn)) return true;
        const missing = fields.filter((field) => !has(value, field));
        return missing.length === 0 || refuseFields(context, missing);
      },
  },
});

/**
 * At least one of the `fields` is neither null nor undefined. It is reported at the object.
 *
 * @example
 * object({ mail: string().optional(), mobile: string().optional() }, atLeastOneOf({ fields: ["mail", "mobile"] }));
 */
export const atLeastOneOf = /* @__PURE__ */ defineConstraint({
  name: "atLeastOneOf",
  messages: { "atLeastOneOf.message": "at least one of {fields} is required" },
  attributes: { fields },
  checkAttributes: ({ fields }) => checkDistinct(fields),
  validatedBy: {
    object:
      ({ fields }) =>
      (value: object) =>
        fields.some((field) => has(value, field)),
  },
});

/**
 * Exactly one of the `fields` is neither null nor undefined. It is reported at the object.
 *
 * @example object({ id: integer().optional(), slug: string().optional() }, exactlyOneOf({ fields: ["id", "slug"] }));
 */
export const exactlyOneOf = /* @__PURE__ */ defineConstraint({
  name: "exactlyOneOf",
  messages: { "exactlyOneOf.message": "exactly one of {fields} must be given" },
  attributes: { fields },
  checkAttributes: ({ fields }) => checkDistinct(fields),
  validatedBy: {
    object:
      ({ fields }) =>
      (value: object) =>
        fields.filter((field) => has(value, field)).length === 1,
  },
});
