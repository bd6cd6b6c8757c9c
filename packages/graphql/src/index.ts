export { type ConstraintDirective, constraintDirective } from "./constraint-directive.js";
export { warningsOf } from "./execute/warnings.js";
export type { ConstraintDirectiveOptions } from "./options.js";
export type { Format } from "./sdl/formats.js";
