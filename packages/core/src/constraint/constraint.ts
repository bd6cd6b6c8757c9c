import type { Run } from "../engine/run.js";
import { invalidDefinition } from "../errors.js";
import type { Context, Notes } from "../extended/context.js";
import type { Group } from "../group/group.js";
import type { Messages } from "../message/bundle.js";
import type { Check } from "../plan/check.js";
import type { Plan, PlanOf } from "../plan/plan.js";
import type { Rule } from "../plan/rule.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import type { AnySchema } from "../schema/types.js";
import type { Stage } from "../stage/stage.js";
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
  /** Undefined if the validator is spared a context. */
  readonly Context: typeof Context | undefined;
  /** Deals with a call that did anything but return true. */
  readonly conclude: (run: Run, rule: Rule, path: Path, value: unknown, result: unknown, notes?: Notes) => void;
}

/**
 * How uses are planned. The way that a constraint is defined picks it, so that a bundle of plain built-ins holds
 * nothing for contexts, parts, patches or promises.
 */
export interface Mechanics {
  readonly initialise: (use: Use, kind: Kind) => BoundValidator;
  /** The checks that a use makes on a value of a kind, or undefined if it has no validator for that kind. */
  readonly checksOf: (use: Use, kind: Kind | "null", plan: Plan) => Check[] | undefined;
  readonly keywordsOf: (use: Use, kind: Kind | "null") => JsonSchema | false | undefined;
  readonly planPatch?: (plan: Plan, planOf: PlanOf) => void;
  readonly "~stage"?: Stage;
}

/** One use of a definition. */
export interface Use {
  readonly definition: ConstraintDefinition;
  readonly mechanics: Mechanics;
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

/** The use's own validator for a kind, initialised once. Where no kind is declared, null is shown to the first. */
export function validatorFor(use: Use, kind: Kind | "null"): BoundValidator | undefined {
  const { validatedBy = {} } = use.definition;
  const offered = Object.keys(validatedBy) as Kind[];
  const chosen = [kind as Kind, "any" as const, ...(kind === "null" ? offered : [])].find((one) => validatedBy[one]);
  if (chosen) use.validators[chosen] ??= use.mechanics.initialise(use, chosen);
  return chosen && use.validators[chosen];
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
