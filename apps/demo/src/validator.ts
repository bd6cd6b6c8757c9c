import { createValidator } from "@proviso/core";
import { loadBundles } from "@proviso/core/node";
import { languages } from "./rules/languages.js";

/** The server's validator: Proviso's own translations, then the demo's message files. */
export const validator = createValidator({
  bundles: [...languages, ...loadBundles(new URL("../messages", import.meta.url))],
});
