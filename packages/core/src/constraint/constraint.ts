import { invalidDefinition } from "../errors.js";
import type { Group } from "../group/group.js";
import type { Messages } from "../message/bundle.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import type { AnySchema } from "../schema/types.js";
import type { Kind } from "../value/kind.js";

export type Mode = "sync" | "async" | "batch";
export type Composition = "all" | "any" | "none";
export type JsonSchema = Record<string, unknown>;

/** A constraint's definition with its types erased, as `factory.definition` shows it. */
export interface ConstraintDefinition {
  readonly name: string;
  readonly message: string;
  readonly messages?: Messages;
  readonly attributes: Readonly<Record<string, AnySchema>>;
  readonly checkAttributes?: (attributes: Attributes) => string | undefined;
  readonly mode: Mode;
  readonly validatedBy?: Readonly<Partial<Record<Kind, (attributes: Attributes) => unknown>>>;
  readonly composedOf?: (attributes: Attributes) => readonly AnyConstraint[];
  readonly composition: Composition;
  readonly reportAsSingleViolation?: boolean;
  readonly checksNull?: boolean;
  readonly reads?: readonly string[];
  readonly jsonSchema?: (attributes: Attributes, kind: Kind | "null") => JsonSchema | false | undefined;
}

/** An initialised validator. Its identity is what a batch is gathered by. */
export interface BoundValidator {
  readonly test: (value: unknown, context?: unknown) => unknown;
  readonly mode: Mode;
  readonly takesContext: boolean;
}

/** One use of a definition. */
export interface Use {
  readonly definition: ConstraintDefinition;
  readonly attributes: Attributes;
  readonly message: string | undefined;
  readonly groups: readonly Group[];
  readonly payload: Payload;
  readonly parts: readonly Use[];
  /** The fields or elements that it looks at; undefined means all of them. */
  readonly reads: readonly string[] | undefined;
  readonly validators: Partial<Record<Kind, BoundValidator>>;
  /** Where the default violation goes, relative to the value. */
  readonly path?: Path;
  /** Set by `.partial()`: the rule applies only once a field that it reads is sent. */
  readonly patch?: true;
}

/** A rule for values of type `Value` that needs `Services` and names the object fields `Field`. */
export interface Constraint<Value = unknown, Services = unknown, Field extends string = never> {
  readonly "~use": Use;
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

export function usesOf(constraints: readonly unknown[]): Use[] {
  return constraints.map((constraint) => {
    const use = (constraint as AnyConstraint | undefined)?.["~use"];
    const name = (constraint as { definition?: ConstraintDefinition } | undefined)?.definition?.name;
    return use ?? invalidDefinition(name ? `Call the constraint: ${name}()` : "Expected a constraint, such as min(1)");
  });
}

/**
 * False if a validator provably cannot see its second argument, which spares it the cost of a context: it is an
 * arrow function with one plain parameter, or with a second that its source never mentions.
 */
function takesContext(test: unknown): boolean {
  const source = Function.prototype.toString.call(test);
  const [head, second] = /^(?:\w+|\(\w+(?:, ?(\w+))?\))\s*=>/.exec(source) ?? [];
  return !head || (!!second && new RegExp(`\\b(?:${second}|eval)\\b`).test(source.slice(head.length)));
}

/** The use's own validator for a kind, initialised once. Where no kind is declared, null is shown to the first. */
export function validatorFor(use: Use, kind: Kind | "null"): BoundValidator | undefined {
  const { validatedBy = {}, name, mode } = use.definition;
  const offered = Object.keys(validatedBy) as Kind[];
  const chosen = [kind as Kind, "any" as const, ...(kind === "null" ? offered : [])].find((one) => validatedBy[one]);
  if (chosen && !use.validators[chosen]) {
    let test: unknown;
    try {
      test = validatedBy[chosen]?.(use.attributes);
    } catch (cause) {
      invalidDefinition(`${name} could not be initialised: ${cause}`, { cause });
    }
    if (typeof test !== "function") invalidDefinition(`${name}: write validatedBy.${chosen} as () => (value) => …`);
    use.validators[chosen] = { test: test as BoundValidator["test"], mode, takesContext: takesContext(test) };
  }
  return chosen && use.validators[chosen];
}

/** Whether the use can judge a value of this kind. Where not all parts have to pass, one that can is enough. */
export function canCheck(use: Use, kind: Kind | "null"): boolean {
  const { validatedBy, composition } = use.definition;
  const able = use.parts.filter((part) => canCheck(part, kind)).length;
  return (
    (!validatedBy || !!validatorFor(use, kind)) && (able === use.parts.length || (composition !== "all" && able > 0))
  );
}

/** Throws unless the use and all its parts can check a value of this kind. */
export function assertFits(use: Use, kind: Kind): void {
  const { name, validatedBy } = use.definition;
  for (const part of use.parts) assertFits(part, kind);
  if (validatedBy && !validatorFor(use, kind)) {
    invalidDefinition(
      `${name} cannot check a value of kind ${kind}: use it on ${Object.keys(validatedBy).join(" or ")}`,
    );
  }
}
