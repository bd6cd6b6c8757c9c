export { max, min } from "./bounds.js";
export { isNull, notBlank, notEmpty, notNull } from "./presence.js";
export { size } from "./size.js";
