import { invalidDefinition } from "../errors.js";
import type { Messages } from "../message/bundle.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { Group } from "./group.js";
import { Declaration, ofThisVersion, refuseEarlierDeclaration } from "./version.js";

export type Mode = "sync" | "async" | "batch";
export type Composition = "all" | "any" | "none";
/** A JSON Schema, or some of its keywords, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** What a definition says about its uses: all of it but the schemas of its attributes. */
export interface ConstraintBehavior {
  /** The code of its violations. */
  readonly name: string;
  /** The template of its message. */
  readonly message: string;
  /** English texts for the keys that it uses. */
  readonly messages?: Messages;
  /** How its validator is called. */
  readonly mode: Mode;
  /** For each kind of value, a function that returns the validator. */
  readonly validatedBy?: Readonly<Partial<Record<Kind, (attributes: Attributes) => unknown>>>;
  /** How many of its parts must pass. */
  readonly composition: Composition;
  /** A failing part is reported with this constraint's own code and message. */
  readonly reportAsSingleViolation?: boolean;
  /** Its validator also sees null and undefined. */
  readonly checksNull?: boolean;
  /** If it is broken, no async validator runs for what is inside the value. */
  readonly guardsContents?: boolean;
  /** Gives the keywords that mean what its validator does. */
  readonly jsonSchema?: (attributes: Attributes, kind: Kind | "null") => JsonSchema | false | undefined;
}

/** A class that is given to `fromClass`. Only a container knows its constructor's parameters. */
export type ValidatorClass = new (...args: unknown[]) => object;

/** What an entry of `validatedBy` has if `fromClass` made it. */
export interface ClassInitializer {
  readonly "~class"?: ValidatorClass;
}

/** A validator that has been given its use's attributes. Its identity is what a batch is gathered by. */
export interface InitializedValidator {
  readonly isValid: (value: unknown, context?: unknown) => unknown;
  readonly mode: Mode;
  readonly takesContext: boolean;
}

/** Changes a string before its constraints see it. Undefined makes the value absent. */
export interface Normalizer {
  readonly version: string;
  readonly name: string;
  readonly apply: (text: string) => string | null | undefined;
  /** What `apply` makes of empty text, if that is not text. */
  readonly readsEmptyAs?: "absent" | "null" | undefined;
}

/** What makes a use a `when`. Its validator says whether the condition holds, and refuses nothing itself. */
export interface Condition {
  /** Unless it is a predicate: each field that it is about, with the values for which it holds. */
  readonly values: readonly (readonly [field: string, allowed: readonly unknown[]])[] | undefined;
  /** The fields that decide it; undefined means all of them. */
  readonly decidedBy: readonly string[] | undefined;
  readonly targets: readonly (readonly [field: string, uses: readonly ConstraintUse[]])[];
}

/** One use of a definition, such as `min(18)`. */
export interface ConstraintUse {
  readonly version: string;
  readonly definition: ConstraintBehavior;
  readonly attributes: Attributes;
  readonly message: string | undefined;
  readonly groups: readonly Group[];
  readonly payload: Payload;
  readonly parts: readonly ConstraintUse[];
  /** The fields or elements that it looks at; undefined means all of them. */
  readonly reads: readonly string[] | undefined;
  /** The attributes that name fields. */
  readonly fieldAttributes: readonly string[];
  readonly condition?: Condition;
  /** Filled in by `validatorFor`. */
  readonly validators: Partial<Record<Kind, InitializedValidator>>;
  /** Where the default violation goes, relative to the value. */
  readonly path?: Path;
  /** Set by `.partial()`: the rule applies only once a field that it reads is sent. */
  readonly inPatch?: true;
}

/** A rule for values of type `Value` that needs `Services` and names the object fields `Field`. */
export interface Constraint<Value = unknown, Services = unknown, Field extends string = never> {
  readonly "~usage": ConstraintUse | Normalizer;
  /** These exist only for the type checker. */
  readonly "~accepts"?: (value: Value) => void;
  readonly "~needs"?: (services: Services) => void;
  readonly "~fields"?: Field;
}

/** Any constraint, whatever it accepts and needs. */
export type AnyConstraint = Constraint<never, never, string>;

/** The options that every constraint takes beside its attributes. */
export interface ConstraintOptions {
  /**
   * A template that replaces the constraint's message. It may name attributes, as in `"needs {min} letters"`, or a
   * bundle's key, as in `"{name.tooShort}"`.
   */
  readonly message?: string | undefined;
  /** It runs only when one of these groups is asked for; `Default` if left out. */
  readonly groups?: readonly Group[] | undefined;
  // An interface has no index signature, so it needs the second form.
  /** Data for its violations. `severity: "warning"` leaves the result valid, and `status` sets the HTTP status. */
  readonly payload?: Payload | (object & Pick<Payload, "severity" | "status">) | undefined;
}

/** What a user holds of a use or a normaliser. */
export const constraintOf = (usage: ConstraintUse | Normalizer): Constraint =>
  Object.assign(new Declaration(), { "~usage": usage });

function declaredBy(constraint: unknown): ConstraintUse | Normalizer {
  const use = (constraint as AnyConstraint | undefined)?.["~usage"];
  if (use) return ofThisVersion(use);
  refuseEarlierDeclaration(constraint);
  const name = (constraint as { definition?: ConstraintBehavior } | undefined)?.definition?.name;
  return invalidDefinition(name ? `Call the constraint: ${name}()` : "Expected a constraint, such as min(1)");
}

/** Sorts a schema's trailing arguments. */
export function usesAndNormalizersOf(constraints: readonly unknown[]) {
  const all = constraints.map(declaredBy);
  return { uses: all.filter((one) => "definition" in one), normalizers: all.filter((one) => "apply" in one) };
}

/** The uses in a list that has no place for a normaliser. */
export function usesOf(constraints: readonly unknown[]): ConstraintUse[] {
  const {
    uses,
    normalizers: [stray],
  } = usesAndNormalizersOf(constraints);
  return stray ? invalidDefinition(`${stray.name}() is a normaliser: put it on the string itself`) : uses;
}

/** Whether a failing part is reported as the composed constraint's own violation. */
export const reportsAsOne = ({ definition, message }: ConstraintUse): boolean =>
  !!definition.reportAsSingleViolation || (message !== undefined && !definition.validatedBy);
