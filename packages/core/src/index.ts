export * from "./builtin/index.js";
export { type CheckOptions, check, checkAsync } from "./constraint/check.js";
export type {
  AnyConstraint,
  Constraint,
  ConstraintDefinition,
  ConstraintOptions,
  JsonSchema,
} from "./constraint/constraint.js";
export type { AddedViolation, BatchContext, ValidatorContext } from "./constraint/context.js";
export { defineConstraint } from "./constraint/define.js";
export type { AnyConstraintFactory, ConstraintFactory } from "./constraint/define-types.js";
export { DefinitionError, ReturnValueError, ValidationError, ValidatorError } from "./errors.js";
export { nestFields } from "./form/nest-fields.js";
export { Default, type Group, type GroupConversion, group, type Sequence } from "./group/group.js";
export { sequence } from "./group/sequence.js";
export type { Bundle, Message, MessageContext } from "./message/bundle.js";
export { negotiateLocale } from "./message/negotiate.js";
export { type ConstraintDescription, type Description, describe } from "./metadata/describe.js";
export { type JsonSchemaOptions, toJsonSchema } from "./metadata/json-schema.js";
export { byField } from "./result/by-field.js";
export { formatPath, type Path } from "./result/path.js";
export type { Payload, Result, Severity, Violation } from "./result/violation.js";
export { type Expose, statusOf, toWire, type WireViolation } from "./result/wire.js";
export type { AdapterOptions } from "./run/adapter-options.js";
export { constrained } from "./run/constrained.js";
export type { CallOptions, MissingServices } from "./run/options.js";
export { validateProperty, validatePropertyAsync } from "./run/property.js";
export type { Limits, ValidateOptions, ValidatorOptions } from "./run/settings.js";
export { assertValid, assertValidAsync, isAsync, validate, validateAsync } from "./run/validate.js";
export { createValidator, type Validator } from "./run/validator.js";
export { union, variant } from "./schema/alternatives.js";
export { array, map, record, set, tuple } from "./schema/collections.js";
export { fromStandard, type WrappedSchema } from "./schema/from-standard.js";
export { lazy } from "./schema/lazy.js";
export { type ObjectSchema, object } from "./schema/object.js";
export {
  bigint,
  boolean,
  date,
  enumOf,
  fieldName,
  file,
  integer,
  literal,
  number,
  string,
  unknown,
} from "./schema/scalars.js";
export type { Schema } from "./schema/schema.js";
export type { StandardSchema } from "./schema/standard.js";
export type { AnySchema, FieldName, Input, Output, ServicesOf, Shape } from "./schema/types.js";
export type { Kind } from "./value/kind.js";
