import { invalidDefinition } from "../errors.js";
import type { Messages } from "../message/bundle.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { Code, Piece } from "./code.js";
import type { Group } from "./group.js";

export type Mode = "sync" | "async" | "batch";
export type Composition = "all" | "any" | "none";
export type JsonSchema = Record<string, unknown>;

/** What a definition says about its uses: all of it but the schemas of its attributes. */
export interface ConstraintBehavior {
  readonly name: string;
  readonly message: string;
  readonly messages?: Messages;
  readonly mode: Mode;
  readonly validatedBy?: Readonly<Partial<Record<Kind, (attributes: Attributes) => unknown>>>;
  readonly composition: Composition;
  readonly reportAsSingleViolation?: boolean;
  readonly checksNull?: boolean;
  readonly jsonSchema?: (attributes: Attributes, kind: Kind | "null") => JsonSchema | false | undefined;
}

/** A validator that has been given its use's attributes. Its identity is what a batch is gathered by. */
export interface InitializedValidator {
  readonly isValid: (value: unknown, context?: unknown) => unknown;
  readonly mode: Mode;
  readonly takesContext: boolean;
}

/** Changes a string before its constraints see it. Undefined makes the value absent. */
export interface Normalizer {
  readonly name: string;
  readonly apply: (text: string) => string | undefined;
}

/** What makes a use a `when`. Its validator says whether the condition holds, and refuses nothing itself. */
export interface Condition {
  /** Writes the test, where that is no more than a few comparisons. */
  readonly emitHolds: ((object: Piece) => Code) | undefined;
  /** Unless it is a predicate: each field that it is about, with the values for which it holds. */
  readonly values: readonly (readonly [field: string, allowed: readonly unknown[]])[] | undefined;
  /** The fields that decide it; undefined means all of them. */
  readonly decidedBy: readonly string[] | undefined;
  readonly targets: readonly (readonly [field: string, uses: readonly ConstraintUse[]])[];
}

/** One use of a definition, such as `min(18)`. */
export interface ConstraintUse {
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
  readonly "~use": ConstraintUse | Normalizer;
  /** These exist only for the type checker. */
  readonly "~accepts"?: (value: Value) => void;
  readonly "~needs"?: (services: Services) => void;
  readonly "~fields"?: Field;
}

export type AnyConstraint = Constraint<never, never, string>;

/** The options that every constraint takes beside its attributes. */
export interface ConstraintOptions {
  /** A template that replaces the constraint's message. */
  readonly message?: string | undefined;
  readonly groups?: readonly Group[] | undefined;
  // An interface has no index signature, so it needs the second form.
  readonly payload?: Payload | (object & Pick<Payload, "severity" | "status">) | undefined;
}

function declaredBy(constraint: unknown): ConstraintUse | Normalizer {
  const use = (constraint as AnyConstraint | undefined)?.["~use"];
  const name = (constraint as { definition?: ConstraintBehavior } | undefined)?.definition?.name;
  return use ?? invalidDefinition(name ? `Call the constraint: ${name}()` : "Expected a constraint, such as min(1)");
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
