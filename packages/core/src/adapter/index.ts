export { localize } from "../validator/localize.js";
export { isFault } from "./fault.js";
export { toHttpError } from "./http/errors.js";
export { type Problem, type ProblemOptions, type ProblemResponse, problemResponse } from "./http/problem.js";
export type { HttpRequest, RequestPart, RequestSchemas, RequestViolation } from "./http/request.js";
export { RequestChecker } from "./http/request-checker.js";
export type { RequestOutcome } from "./http/request-outcome.js";
export { uploadPaths } from "./http/uploads.js";
export { type CheckerOptions, optionsForCall, verifySchema } from "./options.js";
