import { invalidDefinition } from "../errors.js";
import type { AnyConstraint } from "../model/constraint.js";
import type { AnySchema } from "../model/schema.js";
import { fact } from "../value/fact.js";

export type AnyClass = new () => object;

/** What one class says, without its parents. */
export interface Declarations {
  readonly fields: Map<string, AnySchema>;
  readonly fieldRules: Map<string, readonly AnyConstraint[]>;
  classRules: readonly AnyConstraint[];
  /** The schema that `classOf` made the class from. It stands in for all that the parents say. */
  base?: AnySchema;
}

/** Where compilers put a class's decorator metadata. In a runtime without the symbol they agree on this stand-in. */
export const metadataKey = (): symbol => (Symbol as { metadata?: symbol }).metadata ?? Symbol.for("Symbol.metadata");

// The key is a class's prototype or, since a standard decorator of a field is not shown the class, its metadata.
const byOwner = fact<Declarations>("declarations");
const sealed = fact<true>("sealed");

export const metadataOf = (Class: object): object | undefined =>
  Object.hasOwn(Class, metadataKey()) ? Reflect.get(Class, metadataKey()) : undefined;

const ownersOf = (Class: AnyClass): object[] => [Class.prototype, metadataOf(Class)].filter((owner) => !!owner);

/** The class and its parents, the topmost first. */
function lineOf(Class: AnyClass): AnyClass[] {
  const Parent = Object.getPrototypeOf(Class);
  return typeof Parent === "function" && Parent.prototype ? [...lineOf(Parent), Class] : [Class];
}

export const decoratedTooLate = (what: string): never =>
  invalidDefinition(
    `${what} came after schemaOf had read the class: call schemaOf once the class is complete, and inside it write lazy(() => schemaOf(…))`,
  );

/** The declarations that `decorator` is about to add to. */
export function openDeclarations(owner: object, decorator: string): Declarations {
  if (sealed.get(owner)) decoratedTooLate(decorator);
  const declarations = byOwner.get(owner) ?? { fields: new Map(), fieldRules: new Map(), classRules: [] };
  byOwner.set(owner, declarations);
  return declarations;
}

/** All that counts for a class, the topmost parent's first. */
export function declarationsFor(Class: AnyClass): Declarations[] {
  const all = lineOf(Class)
    .flatMap(ownersOf)
    .flatMap((owner) => byOwner.get(owner) ?? []);
  const lastBase = all.findLastIndex(({ base }) => base);
  return all.slice(Math.max(lastBase, 0));
}

/** From now on, decorating the class or one of its parents is a mistake. */
export function seal(Class: AnyClass): void {
  for (const owner of lineOf(Class).flatMap(ownersOf)) sealed.set(owner, true);
}
