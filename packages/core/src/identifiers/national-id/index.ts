export { nationalId } from "./national-id.js";
