import type { Normalizer } from "../model/constraint.js";
import { inputOf } from "../model/lookup.js";
import { type Node, type Plan, resolve } from "../model/node.js";
import { isEmptyUpload, isMissing } from "../value/kind.js";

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

const normalizing =
  ({ apply }: Normalizer) =>
  (value: unknown) =>
    typeof value === "string" ? apply(value) : value;

const normalized = (normalizers: readonly Normalizer[], value: unknown) =>
  normalizers.reduce((text, normalizer) => normalizing(normalizer)(text), value);

/** A default is normalised like a value that was sent, but it is never made absent. */
function fillingIn({ normalizers }: Node, create: () => unknown) {
  return (value: unknown) => {
    if (value !== undefined) return value;
    const created = create();
    return normalizers.length > 0 ? (normalized(normalizers, created) ?? created) : created;
  };
}

/** What the source's `emptyAsAbsent` makes absent is absent for a default, or `.optional()`, after the transform too. */
function absentInSource(node: Node) {
  const { normalizers } = inputOf(node);
  if (!normalizers.some(({ name }) => name === "emptyAsAbsent")) return undefined;
  return (value: unknown) => (normalized(normalizers, value) === undefined ? undefined : value);
}

/** What happens to a value before its type is tested. */
export function preparationsFor(node: Node, bindsText: boolean): Plan["preparations"] {
  return [
    bindsText && bindText(node),
    ...node.normalizers.map(normalizing),
    node.hasSource && mayBeLeftOut(node) && absentInSource(node),
    node.default && fillingIn(node, node.default.create),
    node.convert,
  ].filter((step) => !!step);
}
