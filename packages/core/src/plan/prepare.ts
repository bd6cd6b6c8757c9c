import { type Node, type Plan, resolve } from "../model/node.js";
import { isEmptyUpload, isMissing } from "../value/kind.js";
import { copy } from "../value/property.js";

const mayBeLeftOut = (node: Node) => node.optional || node.default;

/** What a form's empty text stands for. It is absence wherever that is admitted, and where nothing else is. */
function emptyTextOf(node: Node): "" | null | undefined {
  if (mayBeLeftOut(node)) return undefined;
  if (node.emptyText) return node.emptyText(node);
  return node.nullable ? null : undefined;
}

/** `emptyText` for a schema that hands its value to one of `members`. */
export function emptyTextAmong(node: Node, declared: readonly Node[]): "" | null | undefined {
  const members = declared.map((member) => resolve(member));
  const readings = members.map(emptyTextOf);
  if (readings.includes("")) return "";
  return !members.some(mayBeLeftOut) && (node.nullable || readings.includes(null)) ? null : undefined;
}

/** Reads a value as forms and query strings send it. What cannot be read is left for the type test to refuse. */
function bindText(node: Node): (value: unknown) => unknown {
  const { fromText } = node;
  return (value) => {
    if (value === "") return emptyTextOf(node);
    if (typeof value === "object" && isEmptyUpload(value)) return undefined;
    return fromText === undefined || isMissing(value) ? value : fromText(value);
  };
}

const fillIn =
  ({ value: standIn }: { readonly value: unknown }) =>
  (value: unknown) =>
    value === undefined ? copy(standIn) : value;

/** What happens to a value before its type is tested. */
export function preparationsFor(node: Node, bindsText: boolean): Plan["preparations"] {
  return [bindsText && bindText(node), node.default && fillIn(node.default), node.convert].filter((step) => !!step);
}
