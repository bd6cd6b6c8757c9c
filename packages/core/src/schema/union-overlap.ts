import { fits } from "../engine/mismatch.js";
import { invalidDefinition } from "../errors.js";
import { mayBeAbsent } from "../model/absence.js";
import { inputOf, inputPlanOf, withSources } from "../model/lookup.js";
import type { Node, Plan } from "../model/node.js";
import { kindOf } from "../value/kind.js";

const isChoice = ({ type }: Node) => type === "union" || type === "variant";

const isList = ({ valueKind }: Node) => valueKind === "array" || valueKind === "set";

function kindsOf({ valueKind, values, convert }: Node): string[] | undefined {
  return values?.map(kindOf) ?? (valueKind && (convert ? [valueKind, "string"] : [valueKind]));
}

const mayBeNull = (node: Node) => withSources(node).some(({ nullable }) => nullable);

function takesText({ fromText, convert, hasType, optional, nullable, default: given }: Node, text: string): boolean {
  if (text === "" && (optional || nullable || given)) return true;
  const value = fromText ? fromText(text) : text;
  return hasType(convert ? convert(value) : value);
}

/** A form's empty field may be absent for one member, and null or text for another. */
function takesEmptyField(node: Node, levels: number): boolean {
  if (levels < 0 || mayBeAbsent(node) || mayBeNull(node)) return true;
  const input = inputOf(node);
  return isChoice(input) ? input.children.some((one) => takesEmptyField(one, levels - 1)) : takesText(input, "");
}

/** Whether text binding reads one text for both. A number, a boolean and a string all take "1". */
function shareText(a: Node, b: Node, areFields: boolean): boolean {
  // A union makes a list of one value only if no other member takes that value.
  const isWrapping = (one: Node, other: Node) => one.valueKind === "array" && !one.convert && other.valueKind !== "set";
  if (!areFields && (isWrapping(a, b) || isWrapping(b, a))) return false;
  const texts = ["0", "1", ...[...(a.values ?? []), ...(b.values ?? [])].map(String)];
  const wrapsObject = (one: Node, other: Node) => isList(one) && other.valueKind === "object";
  return wrapsObject(a, b) || wrapsObject(b, a) || texts.some((text) => takesText(a, text) && takesText(b, text));
}

/** Whether some value might have the type of both, as far as a look `levels` deep tells. When in doubt, it might. */
export function overlap(first: Node, second: Node, levels: number, bindsText = false, areFields = false): boolean {
  const [a, b] = [inputOf(first), inputOf(second)];
  if (levels < 0 || [first, second].flatMap(withSources).some(({ coerce }) => coerce)) return true;
  if (isChoice(a)) return a.children.some((member) => overlap(member, b, levels - 1, bindsText, areFields));
  if (isChoice(b)) return overlap(b, a, levels, bindsText, areFields);
  if (bindsText && shareText(a, b, areFields)) return true;
  if (a.values && b.values && !a.normalizers[0] && !b.normalizers[0])
    return a.values.some((value) => b.values?.includes(value));
  if (a.type === "object" && b.type === "object") {
    return a.children.every((field, index) => {
      const other = b.children[b.keys.indexOf(a.keys[index] as string)];
      const both = other ? [field, other] : [];
      const bothMissing =
        both.every(mayBeAbsent) ||
        both.every(mayBeNull) ||
        (bindsText && both.every((one) => takesEmptyField(one, levels)));
      return !other || bothMissing || overlap(field, other, levels - 1, bindsText, true);
    });
  }
  return kindsOf(a)?.some((kind) => kindsOf(b)?.includes(kind) ?? true) ?? true;
}

/** Whether a check after the walk may refuse a null or undefined that the plan takes. */
function defersOn(plan: Plan, missing: null | undefined): boolean {
  const { node, checks, children } = plan;
  if (!plan.defers || !fits(plan, missing)) return false;
  if (checks.null?.some(({ deferred }) => deferred) || (missing === undefined && node.default)) return true;
  const watchesLater = (source: Plan): boolean =>
    !!source.checks.null?.some(({ deferred }) => deferred) ||
    (!!source.node.hasSource && watchesLater(source.children[0] as Plan));
  if (missing === null ? node.nullable : node.optional) return watchesLater(plan);
  // Else it is handed on, and a transform may make a value of it.
  return node.type === "union" ? children.some((member) => defersOn(member, missing)) : true;
}

/** A member is chosen during the walk, so a later check must not be what sends the value on to the next one. */
export function assertDecidable({ node, children, bindsText }: Plan): void {
  const members = new Set(children);
  for (const member of members) {
    if (member.node === node) invalidDefinition("A union contains itself: put an object or a collection in between");
    if (member.node.type === "union") for (const inner of member.children) members.add(inner);
    else members.add(inputPlanOf(member));
  }
  children.forEach((member, index) => {
    const isRival = (other: Plan) =>
      overlap(member.node, other.node, 4, bindsText) ||
      [undefined, null].some((missing) => defersOn(member, missing) && fits(other, missing));
    if (member.defers && children.slice(index + 1).some(isRival)) {
      invalidDefinition(
        `Only an async or sequenced check tells a union's members apart${bindsText ? " when they are sent as text" : ""}: use variant() with a tag`,
      );
    }
  });
}
