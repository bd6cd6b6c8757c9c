import { invalidDefinition } from "../errors.js";
import { absenceOf, defaultOf, neverEnds } from "../model/absence.js";
import type { Normalizer } from "../model/constraint.js";
import { delegatesOf, type Node, type Plan, resolve } from "../model/node.js";
import { isEmptyUpload, isMissing } from "../value/kind.js";

const mayBeLeftOut = (node: Node) => node.optional || node.default;

const dropsEmptyField = (node: Node) => mayBeLeftOut(node) && !node.keepsEmpty;

const makesNull = ({ readsEmptyAs }: Normalizer) => readsEmptyAs === "null";

/** What a form's empty text stands for. It is absence wherever that is admitted, and where nothing else is. */
function emptyTextOf(node: Node): "" | null | undefined {
  // The text is left for the normaliser.
  if (readersOf(node).some(({ normalizers }) => normalizers.some(makesNull))) return "";
  if (dropsEmptyField(node)) return undefined;
  if (node.emptyText) return node.emptyText(node);
  return node.nullable ? null : undefined;
}

/** `emptyText` for a schema that hands its value to one of `members`. */
export function emptyTextAmong(node: Node, declared: readonly Node[]): "" | null | undefined {
  const members = declared.map((member) => resolve(member));
  const readings = members.map(emptyTextOf);
  if (readings.includes("")) return "";
  return !members.some(dropsEmptyField) && (node.nullable || readings.includes(null)) ? null : undefined;
}

/** In a patch that keeps empty text, that which stands for absence is treated as before: it is refused, or gets the default. */
function readEmptyText(node: Node): unknown {
  const reading = emptyTextOf(node);
  const before = reading === undefined && node.keepsEmpty && node.beforePartial;
  if (!before) return reading;
  return absenceOf(before) === "refused" ? null : defaultOf(resolve(before))?.create();
}

/** Reads a value as forms and query strings send it. What cannot be read is left for the type test to refuse. */
function bindText(node: Node): (value: unknown) => unknown {
  const { fromText } = node;
  return (value) => {
    if (value === "") return readEmptyText(node);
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
    const tidy = normalized(normalizers, created);
    return tidy === undefined ? created : tidy;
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
  if (above.length > 1000) neverEnds();
  const inside = delegatesOf(node);
  const passed = [...above, node];
  if (inside.length > 0)
    return above.includes(node) ? [] : inside.flatMap((child) => readersOf(resolve(child), passed));
  const coerces = passed.some(({ coerce }) => coerce);
  return [{ node, coerces, normalizers: passed.flatMap(({ normalizers }) => normalizers) }];
}

const dropsEmptyText = ({ normalizers }: Reader) => normalizers.some(({ readsEmptyAs }) => readsEmptyAs === "absent");

/** Text that a source or a member finds empty is empty for the modifiers around it too, unless another takes it. */
function emptyInside(node: Node) {
  if (delegatesOf(node).length === 0) return undefined;
  const readers = readersOf(node).filter((reader) => reader.node !== node);
  if (!readers.some((reader) => reader.coerces || dropsEmptyText(reader))) return undefined;
  return (value: unknown) => {
    if (typeof value !== "string") return value;
    const isBound = (reader: Reader) => value === "" && reader.coerces;
    const isDropped = (reader: Reader) => dropsEmptyText(reader) && normalized(reader.normalizers, value) === undefined;
    const others = readers.filter((reader) => !isBound(reader) && !isDropped(reader));
    const isTaken = others.some(({ node: { hasType, convert } }) => hasType(convert ? convert(value) : value));
    if (isTaken || others.length === readers.length) return value;
    return readers.some(isBound) ? readEmptyText(node) : undefined;
  };
}

/** What happens to a value before its type is tested. */
export function preparationsFor(node: Node, bindsText: boolean): Plan["preparations"] {
  if (!node.nullable && node.normalizers.some(makesNull))
    invalidDefinition("emptyAsNull() gives null: add .nullable()");
  return [
    node.nest,
    bindsText && bindText(node),
    ...node.normalizers.map(normalizing),
    (mayBeLeftOut(node) || node.nullable || node.required) && emptyInside(node),
    node.default && fillingIn(node, node.default.create),
    node.convert,
  ].filter((step) => !!step);
}
