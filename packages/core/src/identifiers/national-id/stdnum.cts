type Stdnum = typeof import("stdnum");

/**
 * The optional peer, or undefined where it is not installed. This file is CommonJS because only `require` can fail
 * softly without top-level await, and bundlers too take a `require` inside `try` as optional.
 */
function loadStdnum(): Stdnum | undefined {
  try {
    return require("stdnum");
  } catch (error) {
    // An installation that is there but broken keeps its own error.
    if (/["']stdnum["']/.test(String(error))) return undefined;
    throw error;
  }
}

export = loadStdnum;
