/** The two forms of Java's expression language that can be translated. Neither needs evaluating. */
type Expression =
  | { readonly name: string; readonly choice?: undefined }
  | { readonly name: string; readonly choice: { readonly ifTrue: string; readonly ifFalse: string } };

const NAME = String.raw`(?!(?:true|false|null)\b)[A-Za-z_]\w*`;
const QUOTED = String.raw`'(?:[^'\\{]|\\['"\\])*'|"(?:[^"\\{]|\\['"\\])*"`;

const VARIABLE = new RegExp(`^${NAME}$`);
/** `inclusive == true ? 'or equal to ' : ''`, and the other ways to test a boolean. */
const CHOICE = new RegExp(
  String.raw`^(?<not>!\s*|not\s+)?(?<name>${NAME})(?:(?:\s*(?<sign>[=!]=)\s*|\s+(?<word>eq|ne)\s+)(?<literal>true|false))?` +
    String.raw`\s*\?\s*(?<first>${QUOTED})\s*:\s*(?<second>${QUOTED})$`,
);

const unquoted = (text: string) => text.slice(1, -1).replace(/\\(.)/g, "$1");

/** Reads what stands between `${` and `}`. It gives undefined for anything that would have to be evaluated. */
export function parseExpression(source: string): Expression | undefined {
  const text = source.trim();
  if (VARIABLE.test(text)) return { name: text };
  const { not, name, sign, word, literal, first = "", second = "" } = CHOICE.exec(text)?.groups ?? {};
  if (name === undefined || name === "validatedValue") return undefined;
  const negations = [not !== undefined, sign === "!=" || word === "ne", literal === "false"].filter(Boolean).length;
  const [ifTrue, ifFalse] = negations % 2 === 0 ? [first, second] : [second, first];
  return { name, choice: { ifTrue: unquoted(ifTrue), ifFalse: unquoted(ifFalse) } };
}
