import { refuse } from "../definition-error.js";
import { isPlain } from "../read/exact-numbers.js";

/** A list that stands on one line if it fits, and otherwise has a line for each item. */
interface Brackets {
  readonly open: "(" | "[" | "{";
  readonly items: readonly Code[];
  readonly isAlwaysBroken?: boolean;
}

/** Source that has not been laid out yet. Text from the SDL enters it only through `literal` and `property`. */
export type Code = string | Brackets | readonly Code[];

const WIDTH = 120;
const CLOSING = { "(": ")", "[": "]", "{": "}" };

const isSequence = (code: Code): code is readonly Code[] => Array.isArray(code);

const piecesOf = (code: Code): (string | Brackets)[] => (isSequence(code) ? code.flatMap(piecesOf) : [code]);

/** It has a line break only if the code cannot stand on one line. */
function flat(code: Code): string {
  if (typeof code === "string") return code;
  if (isSequence(code)) return code.map(flat).join("");
  const { open, items, isAlwaysBroken } = code;
  const padding = isAlwaysBroken ? "\n" : open === "{" && items.length > 0 ? " " : "";
  return open + padding + items.map(flat).join(", ") + padding + CLOSING[open];
}

/** Lays out a statement, or an item that starts a line with this indent. */
export function render(code: Code, indent = ""): string {
  const pieces = piecesOf(code);
  let text = indent;
  for (const [index, piece] of pieces.entries()) {
    const inLine = flat(piece);
    // What follows stays on this line, up to the next place where it can be broken.
    const rest = pieces.slice(index + 1);
    const next = rest.findIndex((one) => typeof one !== "string" && one.items.length > 0);
    const line =
      text.slice(text.lastIndexOf("\n") + 1) + inLine + (next < 0 ? flat(rest) : `${flat(rest.slice(0, next))}(`);
    if (typeof piece === "string" || piece.items.length === 0 || (line.length <= WIDTH && !inLine.includes("\n"))) {
      text += inLine;
    } else {
      const lines = piece.items.map((item) => `${render([item, ","], `${indent}  `)}\n`);
      text += `${piece.open}\n${lines.join("")}${indent}${CLOSING[piece.open]}`;
    }
  }
  return text;
}

export const list = (items: readonly Code[]): Code => ({ open: "[", items });

export const braces = (items: readonly Code[], isAlwaysBroken = false): Code => ({ open: "{", items, isAlwaysBroken });

const isLiteralList = (code: Code | undefined) => typeof code === "object" && "open" in code;

/** An object or a list that ends the arguments opens on the line of the call. */
export function call(callee: Code, args: readonly Code[] = []): Code {
  const before = args.slice(0, -1);
  if (!isLiteralList(args.at(-1)) || !before.every((one) => typeof one === "string"))
    return [callee, { open: "(", items: args }];
  return [callee, "(", before.map((one) => `${one}, `), args.slice(-1), ")"];
}

export const method = (receiver: Code, name: string, args?: readonly Code[]): Code =>
  call([receiver, `.${name}`], args);

/** Characters that end a line, or that change how an editor shows the source around them. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

export const quoted = (text: string): string =>
  JSON.stringify(text).replace(INVISIBLE, (one) => `\\u{${one.codePointAt(0)?.toString(16)}}`);

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** Written in any other way, `__proto__` would set the object's prototype. */
export const property = (key: string, value: Code): Code => [
  key === "__proto__" ? `[${quoted(key)}]` : isIdentifier(key) ? key : quoted(key),
  ": ",
  value,
];

/** The expression that gives this data. */
export function literal(value: unknown): Code {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value === null || typeof value === "boolean" || typeof value === "number") return `${value}`;
  if (Array.isArray(value)) return list(value.map(literal));
  if (!isPlain(value)) return refuse("only what SDL can say can be written as source, and this holds another value");
  return braces(Object.entries(value).map(([key, one]) => property(key, literal(one))));
}
