export { type InputOptions, validateInput } from "./validate-input.js";
export { type OutputOptions, validateOutput } from "./validate-output.js";
export { type ShapeWithViolations, withViolations } from "./with-violations.js";
