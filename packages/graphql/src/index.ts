export { type ConstraintDirective, constraintDirective } from "./constraint-directive.js";
export { warningsOf } from "./execute/warnings.js";
export { type InputTypeDefsOptions, toInputTypeDefs } from "./generate/input-type-defs.js";
export type { ConstraintDirectiveOptions, Format } from "./options.js";
