/**
 * The function of one of `validator`'s CommonJS modules. Node gives the module's exports as the default import, while
 * some bundlers give the function itself.
 */
export const functionOf = <F>(imported: { default: F }): F => imported.default ?? (imported as F);

/**
 * Keeps from `validator` what it was not written for: long text, and letters such as ß and ı that its upper-casing
 * turns into ASCII.
 */
export const isShortAscii = (text: string): boolean => text.length <= 64 && /^[ -~]+$/.test(text);
