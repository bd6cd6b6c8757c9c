export { form } from "./adapter/form/form.js";
export { nestFields } from "./adapter/form/nest-fields.js";
export * from "./builtin/index.js";
export { type CheckOptions, check, checkAsync } from "./constraint/check.js";
export { defineConstraint } from "./constraint/define.js";
export type { AnyConstraintFactory, ConstraintDefinition, ConstraintFactory } from "./constraint/define-types.js";
export { group, sequence } from "./constraint/groups.js";
export {
  emptyAsAbsent,
  emptyAsNull,
  normalize,
  normalizeWith,
  toLowerCase,
  toUpperCase,
  trim,
} from "./constraint/normalizers.js";
export { violation } from "./constraint/violation.js";
export { when } from "./constraint/when.js";
export { DefinitionError, ReturnValueError, ValidationError, ValidatorError } from "./errors.js";
export type { Bundle, Message, MessageContext } from "./message/bundle.js";
export { negotiateLocale } from "./message/negotiate.js";
export { describe } from "./metadata/describe.js";
export { type JsonSchemaOptions, toJsonSchema } from "./metadata/json-schema.js";
export type { AnyConstraint, Constraint, ConstraintOptions, JsonSchema } from "./model/constraint.js";
export type { AddedViolation, BatchContext, TransformContext, ValidatorContext } from "./model/context.js";
export type { ConstraintDescription, Description, Meta } from "./model/description.js";
export { Default, type Group, type GroupConversion, type Sequence } from "./model/group.js";
export type { Limits, ValidateOptions } from "./model/options.js";
export type { AnySchema, Input, Output, ServicesOf } from "./model/schema.js";
export type { StandardSchema } from "./model/standard-schema.js";
export { byField } from "./result/by-field.js";
export { formatPath, type Path } from "./result/path.js";
export type { Payload, Result, Severity, Violation } from "./result/violation.js";
export { type Expose, statusOf, toWire, type WireViolation } from "./result/wire.js";
export { array } from "./schema/array.js";
export { bigint } from "./schema/bigint.js";
export { boolean } from "./schema/boolean.js";
export { commaList } from "./schema/comma-list.js";
export { date } from "./schema/date.js";
export { dateInput } from "./schema/date-input.js";
export { enumOf, literal } from "./schema/enum.js";
export { file } from "./schema/file.js";
export { fromStandard, type WrappedSchema } from "./schema/from-standard.js";
export { instanceOf } from "./schema/instance-of.js";
export { jsonText } from "./schema/json-text.js";
export { lazy } from "./schema/lazy.js";
export { map } from "./schema/map.js";
export { integer, number } from "./schema/number.js";
export { type ObjectSchema, object } from "./schema/object.js";
export { record } from "./schema/record.js";
export type { Schema } from "./schema/schema.js";
export { set } from "./schema/set.js";
export { fieldName, string } from "./schema/string.js";
export { tuple } from "./schema/tuple.js";
export type { FieldName, Shape } from "./schema/types.js";
export { union } from "./schema/union.js";
export { unknown } from "./schema/unknown.js";
export { variant } from "./schema/variant.js";
export type { AdapterOptions } from "./validator/adapter-options.js";
export type { CallOptions, MissingServices } from "./validator/call-options.js";
export { constrained } from "./validator/constrained.js";
export { validateProperty, validatePropertyAsync } from "./validator/property.js";
export type { ValidatorOptions } from "./validator/settings.js";
export { assertValid, assertValidAsync, isAsync, validate, validateAsync } from "./validator/validate.js";
export { createValidator, type Validator } from "./validator/validator.js";
export type { Kind } from "./value/kind.js";
