// build-page.js fills these in.

/** The demo's message files. */
declare const BUNDLES: import("@proviso/core").Bundle[];

/** The text of some source files, by path. */
declare const SOURCES: Record<string, string>;
