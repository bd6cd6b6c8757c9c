export type { Problem, RequestPart, RequestSchemas, RequestViolation } from "@proviso/core/adapter";
export { checkRequest, type RequestResult } from "./check-request.js";
export {
  type ErrorHandlerOptions,
  type ValidationErrorHandler,
  validationErrorHandler,
} from "./error-handler.js";
export type { OperationOptions } from "./operation-options.js";
export type { RequestOptions } from "./types.js";
export {
  type GuardedHandler,
  type ValidatedHandler,
  type ValidatedRequest,
  type ValidationMiddleware,
  validateRequest,
} from "./validate-request.js";
