import type { Node } from "../../model/node.js";
import { type Expected, expectedBy, fieldNames, fieldOf, hasKeys, isList } from "../expected.js";

export const isIndex = (step: string): boolean => /^(?:0|[1-9]\d{0,14})$/.test(step);

/** Whether the dotted text from `start` on begins with this key. */
const startsWithKey = (text: string, key: string, start: number) =>
  text.startsWith(key, start) && (text[start + key.length] ?? ".") === ".";

/**
 * What is declared where a field's name has come to. Each place is worked out once for a form, so that a step of a name
 * costs the same however wide the schema is. It is not kept any longer, since the names decide which places there are.
 */
export class Place {
  /** The fields that its objects declare. */
  readonly names: ReadonlySet<string>;
  readonly hasList: boolean;
  readonly hasRecord: boolean;
  readonly holdsOthers: boolean;
  private readonly expected: Expected;
  private readonly dottedNames: readonly string[];
  /** All the places of the form, by their first schema, so that recursion leads back to a known one. */
  private readonly known: Map<Node | undefined, Place[]>;
  /** By a declared name. All other keys lead to one place, and all other indexes to another. */
  private readonly knownBelow = new Map<string | boolean, Place>();
  private knownItems: Place | undefined;
  private knownRecordValues: Place | undefined;

  constructor(expected: Expected, known = new Map<Node | undefined, Place[]>()) {
    const names = fieldNames(expected);
    this.names = new Set(names);
    this.hasList = expected.some(isList);
    this.hasRecord = expected.some(({ type }) => type === "record");
    this.holdsOthers = this.hasList || expected.some(hasKeys);
    this.expected = expected;
    this.dottedNames = names.filter((name) => name.includes("."));
    this.known = known;
  }

  get items(): Place {
    this.knownItems ??= this.placeOf(this.expected.flatMap((node) => (isList(node) ? node.children : [])));
    return this.knownItems;
  }

  get recordValues(): Place {
    this.knownRecordValues ??= this.placeOf(
      this.expected.map((node) => (node.type === "record" ? fieldOf(node, "") : undefined)),
    );
    return this.knownRecordValues;
  }

  /** What is declared at a key. A list's one item may be sent without its index, and a row under a key of its own. */
  below(key: string): Place {
    const way = this.names.has(key) || this.items.names.has(key) ? key : isIndex(key);
    const known = this.knownBelow.get(way);
    if (known) return known;
    const fieldsAt = (place: Place) => place.expected.flatMap((node) => fieldOf(node, key) ?? []);
    const ofItems = isIndex(key) ? [] : fieldsAt(this.items);
    const place = this.placeOf([...fieldsAt(this), ...(ofItems.length > 0 ? ofItems : this.items.expected)]);
    this.knownBelow.set(way, place);
    return place;
  }

  /** The declared names with which a dotted text begins, from `start` on. */
  namesStarting(text: string, start = 0): string[] {
    const dot = text.indexOf(".", start);
    const first = text.slice(start, dot < 0 ? undefined : dot);
    const dotted = this.dottedNames.filter((name) => startsWithKey(text, name, start));
    return this.names.has(first) ? [...dotted, first] : dotted;
  }

  private placeOf(declared: readonly (Node | undefined)[]): Place {
    const expected = expectedBy(declared);
    const similar = this.known.get(expected[0]) ?? [];
    const same = similar.find(
      (place) => place.expected.length === expected.length && place.expected.every((node, at) => node === expected[at]),
    );
    if (same) return same;
    const place = new Place(expected, this.known);
    this.known.set(expected[0], [...similar, place]);
    return place;
  }
}
