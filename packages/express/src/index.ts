export { checkRequest, type RequestResult } from "./check-request.js";
export { type ErrorHandlerOptions, type Problem, validationErrorHandler } from "./error-handler.js";
export type { RequestOptions, RequestPart, RequestSchemas, RequestViolation } from "./types.js";
export { type ValidatedHandler, type ValidatedRequest, validateRequest } from "./validate-request.js";
