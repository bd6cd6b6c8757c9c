export { loadBundles } from "./load-bundles.js";
