export type { Problem, RequestPart, RequestViolation } from "@proviso/core/adapter";
export { ProvisoFilter } from "./filter.js";
export { Groups, Unchecked, Warnings } from "./handler/decorators.js";
export { validatePipe } from "./handler/validate-pipe.js";
export { ProvisoModule } from "./module.js";
export type { ProvisoAsyncOptions, ProvisoOptions } from "./options.js";
