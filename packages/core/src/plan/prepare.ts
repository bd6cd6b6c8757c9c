import { invalidDefinition } from "../errors.js";
import type { Normalizer } from "../model/constraint.js";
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

/** A schema that is handed a value as it was sent, with what happens to text on the way there. */
interface Reader {
  readonly node: Node;
  readonly coerces: boolean;
  readonly normalizers: readonly Normalizer[];
}

/** The readers behind a transform, a pipe or a union. */
function readersOf(node: Node, above: readonly Node[] = []): Reader[] {
  if (above.length > 1000) invalidDefinition("The schema never ends: let lazy() return one that is declared once");
  const inside = node.hasSource ? node.children.slice(0, 1) : node.type === "union" ? node.children : undefined;
  const passed = [...above, node];
  if (inside) return above.includes(node) ? [] : inside.flatMap((child) => readersOf(resolve(child), passed));
  const coerces = passed.some(({ coerce }) => coerce);
  return [{ node, coerces, normalizers: passed.flatMap(({ normalizers }) => normalizers) }];
}

const dropsEmptyText = ({ normalizers }: Reader) => normalizers.some(({ name }) => name === "emptyAsAbsent");

/** Text that a source or a member finds empty is empty for the modifiers around it too, unless another takes it. */
function emptyInside(node: Node) {
  const readers = readersOf(node).filter((reader) => reader.node !== node);
  if (!readers.some((reader) => reader.coerces || dropsEmptyText(reader))) return undefined;
  return (value: unknown) => {
    if (typeof value !== "string") return value;
    const isBound = (reader: Reader) => value === "" && reader.coerces;
    const isDropped = (reader: Reader) => dropsEmptyText(reader) && normalized(reader.normalizers, value) === undefined;
    const others = readers.filter((reader) => !isBound(reader) && !isDropped(reader));
    const isTaken = others.some(({ node: { hasType, convert } }) => hasType(convert ? convert(value) : value));
    if (isTaken || others.length === readers.length) return value;
    return readers.some(isBound) ? emptyTextOf(node) : undefined;
  };
}

/** What happens to a value before its type is tested. */
export function preparationsFor(node: Node, bindsText: boolean): Plan["preparations"] {
  return [
    bindsText && bindText(node),
    ...node.normalizers.map(normalizing),
    (mayBeLeftOut(node) || node.nullable || node.required) && emptyInside(node),
    node.default && fillingIn(node, node.default.create),
    node.convert,
  ].filter((step) => !!step);
}
