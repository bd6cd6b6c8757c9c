export { annotation } from "./annotation.js";
export { checked } from "./checked.js";
export { classOf } from "./class-of.js";
export { field } from "./field.js";
export { fromClass } from "./from-class.js";
export { rules } from "./rules.js";
export { schemaOf } from "./schema-of.js";
export type { ClassSchema, SchemaClass } from "./types.js";
