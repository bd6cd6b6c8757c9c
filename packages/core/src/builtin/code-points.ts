const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** A string's length as SQL and JSON Schema count it. */
export function codePoints(text: string): number {
  if (!HIGH_SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return count;
}
