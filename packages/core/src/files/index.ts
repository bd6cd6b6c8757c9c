export { fileExtension } from "./file-extension.js";
export { fileSize } from "./file-size.js";
export { fileType } from "./file-type.js";
