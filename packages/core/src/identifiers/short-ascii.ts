/** Keeps long text from the libraries, and letters such as ß and ı that upper-casing turns into ASCII. */
export const isShortAscii = (text: string): boolean => text.length <= 64 && /^[ -~]+$/.test(text);

/** An identifier in upper case, without the spaces and hyphens that group it. Text that cannot be one gives "". */
export const compact = (text: string): string => (isShortAscii(text) ? text.replace(/[ -]/g, "").toUpperCase() : "");
