import { declaredKind, type Node, resolve } from "../schema/node.js";
import { isEmptyUpload } from "../value/kind.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// BigInt() takes more than linear time.
const WHOLE = /^[+-]?\d{1,1000}$/;

function fromText(kind: string | undefined, text: string): unknown {
  const trimmed = text.trim();
  if (kind === "number" && DECIMAL.test(trimmed)) return Number(trimmed);
  if (kind === "bigint" && WHOLE.test(trimmed)) return BigInt(trimmed);
  if (kind === "boolean" && /^(?:true|1|on|yes)$/i.test(trimmed)) return true;
  if (kind === "boolean" && /^(?:false|0|off|no)$/i.test(trimmed)) return false;
  return text;
}

const takesEmptyText = ({ type, children, optional, fallback }: Node): boolean =>
  !optional &&
  !fallback &&
  (type === "string" || (type === "union" && children.some((member) => takesEmptyText(resolve(member)))));

/** Reads a value as forms and query strings send it. What cannot be read is left for the type check to refuse. */
export function bindText(node: Node, value: unknown): unknown {
  const { type, values } = node;
  if (value === "") return takesEmptyText(node) ? value : undefined;
  if (isEmptyUpload(value)) return undefined;
  if (value === undefined || value === null || value instanceof Set) return value;
  if (type === "array" || type === "tuple" || type === "set") {
    const list = Array.isArray(value) ? value : [value];
    return type === "set" ? new Set(list) : list;
  }
  if (typeof value !== "string" || type === "string" || values?.includes(value)) return value;
  if (!values) return fromText(declaredKind(node), value);
  return values.find((allowed) => allowed === fromText(typeof allowed, value)) ?? value;
}
