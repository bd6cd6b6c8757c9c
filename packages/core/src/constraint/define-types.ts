import type { Messages } from "../message/bundle.js";
import type {
  AnyConstraint,
  Composition,
  Constraint,
  ConstraintBehavior,
  ConstraintOptions,
  JsonSchema,
  Mode,
} from "../model/constraint.js";
import type { BatchContext, ValidatorContext } from "../model/context.js";
import type { AnySchema } from "../model/schema.js";
import type { Attributes } from "../result/violation.js";
import type { Advice, FieldName, ObjectOutput, Shape } from "../schema/types.js";
import type { Kind } from "../value/kind.js";

/** A constraint's definition with its types erased, as `factory.definition` shows it. */
export interface ConstraintDefinition extends ConstraintBehavior {
  /** A schema for each attribute. */
  readonly attributes: Readonly<Record<string, AnySchema>>;
  /** Says what is wrong with the attributes, or returns undefined. */
  readonly checkAttributes?: (attributes: Attributes) => string | undefined;
  /** Gives the constraints that it is made of. */
  readonly composedOf?: (attributes: Attributes) => readonly AnyConstraint[];
  /** The fields that its object validator looks at. */
  readonly reads?: readonly string[];
}

type Answer<M> = M extends "async" ? PromiseLike<boolean> : boolean;

type Single<Value, M, Services> = (value: Value, context: ValidatorContext<Services>) => Answer<M>;

type Batch<Value, Services> = (values: Value[], context: BatchContext<Services>) => PromiseLike<readonly boolean[]>;

type Annotated<T, Otherwise> = unknown extends T ? Otherwise : T;

/** The value that each kind's validator sees. An annotation narrows `object`, `array` and `any`. */
export interface Values<O, A, U> {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  array: Annotated<A, readonly unknown[]>;
  set: ReadonlySet<unknown>;
  map: ReadonlyMap<unknown, unknown>;
  object: Annotated<O, Readonly<Record<string, unknown>>>;
  file: File;
  any: U;
}

type OrNull<ChecksNull> = ChecksNull extends true ? null | undefined : never;

export type SingleValidators<V extends Record<Kind, unknown>, ChecksNull, M, Services> = {
  [K in Kind]: Single<V[K] | OrNull<ChecksNull>, M, Services>;
};

export type BatchValidators<V extends Record<Kind, unknown>, ChecksNull, Services> = {
  [K in Kind]: Batch<V[K] | OrNull<ChecksNull>, Services>;
};

type Initialisers<Attributes, Tests> = { readonly [K in keyof Tests]?: (attributes: Attributes) => Tests[K] };

/** What `defineConstraint` takes. */
export interface Definition<
  S extends Shape,
  K extends Kind,
  M extends Mode,
  ChecksNull extends boolean,
  Tests,
  Part extends AnyConstraint,
  Reads extends string,
> {
  /** The code of its violations, and its argument's name in GraphQL. */
  readonly name: string;
  /** A template. Left out, it is `{<name>.message}`, looked up in the bundles and then in `messages`. */
  readonly message?: string;
  /** English texts for the keys that this constraint uses. Bundles override and translate them. */
  readonly messages?: Messages;
  /** A schema for each attribute. One named `value` is passed first, by position. */
  readonly attributes?: S;
  /** Says what is wrong with attributes that are impossible together, or returns undefined. */
  readonly checkAttributes?: (attributes: NoInfer<ObjectOutput<S>>) => string | undefined;
  /**
   * `"sync"` if left out. An `"async"` validator returns a promise, and a `"batch"` one gets all of a run's values at
   * once.
   */
  readonly mode?: M;
  /** For each kind of value, a function that runs once per use and returns the validator. */
  readonly validatedBy?: Initialisers<NoInfer<ObjectOutput<S>>, Tests> & { readonly [_ in K]: unknown };
  /** The constraints that it is made of, in place of `validatedBy` or beside it. */
  readonly composedOf?: (attributes: NoInfer<ObjectOutput<S>>) => readonly Part[];
  /** How many of the parts must pass; `"all"` if left out. */
  readonly composition?: Composition;
  /** Reports a failing part with this constraint's own code and message. */
  readonly reportAsSingleViolation?: boolean;
  /** The validator also sees null and undefined. */
  readonly checksNull?: ChecksNull;
  /** If it is broken, no async validator runs for what is inside the value, as with `size`. */
  readonly guardsContents?: boolean;
  /** The fields that an object validator looks at. `[]` says that it looks at no field or element, as `size` does. */
  readonly reads?: readonly Reads[];
  /**
   * Keywords that mean exactly what the validator does; `false` if no value of the kind passes; undefined if JSON
   * Schema cannot say it. With `checksNull` it is also asked about the kind `"null"`.
   */
  readonly jsonSchema?: (attributes: NoInfer<ObjectOutput<S>>, kind: Kind | "null") => JsonSchema | false | undefined;
}

/** What every member of a union of functions accepts. */
type AcceptedByAll<F> = [F] extends [never] ? unknown : [F] extends [(value: infer T) => void] ? T : never;

/** Through `infer`, so that the result does not keep this alias, which a user's declaration file could not name. */
export type Accepted<K extends Kind, V extends Record<Kind, unknown>, Part extends AnyConstraint> = ([K] extends [never]
  ? unknown
  : V[K]) &
  AcceptedByAll<NonNullable<Part["~accepts"]>> extends infer Value
  ? Value
  : never;

export type Needed<Part extends AnyConstraint> = AcceptedByAll<NonNullable<Part["~needs"]>>;

/** A name that is not a literal is left to the check on attachment. Through `infer`, like `Accepted`. */
export type Literal<Field> = (
  Field extends string
    ? string extends Field
      ? never
      : Field
    : never
) extends infer Name extends string
  ? Name
  : never;

type Naming<T, Field> = T extends readonly (infer Item)[]
  ? keyof FieldName extends keyof Item
    ? readonly Field[]
    : readonly Item[]
  : keyof FieldName extends keyof T
    ? Field
    : T;

type Named<Attributes, Field> = { readonly [K in keyof Attributes]: Naming<Attributes[K], Field> };

type OptionsArgument<Attributes, Field> =
  Partial<Attributes> extends Attributes
    ? [options?: Named<Attributes, Field> & ConstraintOptions]
    : [options: Named<Attributes, Field> & ConstraintOptions];

export type Arguments<Attributes, Field> = "value" extends keyof Attributes
  ? undefined extends Attributes["value"]
    ? [value?: Naming<Attributes["value"], Field>, ...OptionsArgument<Omit<Attributes, "value">, Field>]
    : [value: Naming<Attributes["value"], Field>, ...OptionsArgument<Omit<Attributes, "value">, Field>]
  : OptionsArgument<Attributes, Field>;

/** Makes uses of a constraint: `min(18)`, `size({ max: 5, groups: [OnCreate] })`. */
export interface ConstraintFactory<Attributes, Value, Services = unknown, Reads extends string = never> {
  <Field extends string = never>(
    ...args: Arguments<Attributes, Field>
  ): Constraint<Value, Services, NoInfer<Literal<Field> | Reads>>;
  /** What `defineConstraint` was given, with its defaults filled in. */
  readonly definition: ConstraintDefinition;
  /** Exists only for the type checker, which quotes it if the factory stands where a constraint should. */
  readonly "~usage"?: Advice<"Call the constraint, as in email() or min(1)">;
}

/** Any constraint's factory, whatever its attributes and services. */
export interface AnyConstraintFactory {
  (...args: never): AnyConstraint;
  /** What `defineConstraint` was given, with its defaults filled in. */
  readonly definition: ConstraintDefinition;
}
