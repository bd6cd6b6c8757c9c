export { checkRequest, type RequestResult } from "./check-request.js";
export {
  type ErrorHandlerOptions,
  type Problem,
  type ValidationErrorHandler,
  validationErrorHandler,
} from "./error-handler.js";
export type { RequestOptions, RequestPart, RequestSchemas, RequestViolation } from "./types.js";
export {
  type GuardedHandler,
  type ValidatedHandler,
  type ValidatedRequest,
  type ValidationMiddleware,
  validateRequest,
} from "./validate-request.js";
