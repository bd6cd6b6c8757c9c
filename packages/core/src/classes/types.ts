import type { Constraint } from "../model/constraint.js";
import type { UnknownKeys } from "../model/description.js";
import type { AnySchema, Output, ServicesOf } from "../model/schema.js";
import type { ObjectSchema } from "../schema/object.js";
import type { Schema } from "../schema/schema.js";
import type { FieldsOf, ObjectInput, Present, Rules, Shape } from "../schema/types.js";

/** What a standard decorator is told about a field, however that is stored. */
export type FieldContext<This, Declared> = (
  | ClassFieldDecoratorContext<This, Declared>
  | ClassAccessorDecoratorContext<This, Declared>
  | ClassSetterDecoratorContext<This, Declared>
) & { readonly name: string; readonly static: false; readonly private: false };

/** What a decorator returns where it fits. Any other type is an error, whose first line quotes that type. */
// biome-ignore lint/suspicious/noConfusingVoidType: the compiler asks for exactly this
export type Accepted = void;

/** Under `experimentalDecorators` the type of a `private` or `protected` field cannot be seen. */
export type TypeAt<This, Key> = Key extends keyof This ? This[Key] : unknown;

/**
 * A constraint whose validator takes any object as a record, as one with `fieldName()` attributes does. An instance has
 * no index signature, so it would not pass for one.
 */
export type RecordRule<Value, Services = never> = [Value] extends [
  Date | File | Iterable<unknown> | number | bigint | boolean,
]
  ? never
  : Constraint<Readonly<Record<string, unknown>>, Services, FieldsOf<Value>>;

type IsMethod<T> = 0 extends 1 & T ? false : [T] extends [(...args: never) => unknown] ? true : false;

type IsReadonly<T, K extends keyof T> =
  (<U>() => U extends Pick<T, K> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, K>> ? 1 : 2 ? true : false;

/** A guess at what is sent for a field of type `T`, since a type does not show its decorators. */
type Sent<T> = unknown extends T
  ? T
  : T extends Date
    ? Date | string
    : T extends File | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
      ? T
      : T extends readonly unknown[]
        ? SentItems<T>
        : T extends object
          ? SentFields<T>
          : T;

type SentItems<T extends readonly unknown[]> = T[number][] extends T
  ? Sent<T[number]>[]
  : { [K in keyof T]: Sent<T[K]> };

type DataKey<T, K extends keyof T> = IsMethod<T[K]> extends true ? never : K;

/** A getter looks like a `readonly` field, so neither has to be sent. */
type SentFields<T> = {
  [K in keyof T as IsReadonly<T, K> extends true ? never : DataKey<T, K>]: Sent<T[K]>;
} & {
  [K in keyof T as IsReadonly<T, K> extends true ? DataKey<T, K> : never]?: Sent<T[K]>;
};

/** The members of a class that are not methods. */
export type ShapeOf<T> = {
  readonly [K in keyof T & string as DataKey<T, K>]: Schema<
    T[K],
    Sent<T[K]> | (IsReadonly<T, K> extends true ? undefined : never)
  >;
};

type Reshaping = "shape" | "extend" | "pick" | "omit" | "partial" | "required";

/** An object schema whose output is an `Instance`. The methods that change its fields give plain data again. */
export interface ClassSchema<Instance, S extends Shape = ShapeOf<Instance>, Own = unknown>
  extends Schema<Instance, ObjectInput<S>, Own & ServicesOf<S[keyof S]>>,
    Pick<ObjectSchema<S, Own>, Reshaping> {
  /**
   * Adds constraints after the present ones.
   *
   * @example
   * ```ts
   * class Stay {@field(date()) from!: Date;@field(date()) to!: Date}
   * schemaOf(Stay).with(ordered({ first: "from", second: "to" }));
   * ```
   */
  with: {
    /**
     * Adds constraints after the present ones. They see the instance.
     *
     * @example
     * ```ts
     * class Team {@field(integer()) seats!: number}
     * schemaOf(Team).with(check((team) => team.seats > 0));
     * ```
     */
    <Self extends AnySchema, A, B, C, D, E, F, G>(
      this: Self,
      ...constraints: Rules<NoInfer<Present<Output<Self>>>, NoInfer<FieldsOf<Output<Self>>>, A, B, C, D, E, F, G>
    ): ClassSchema<Instance, S, NoInfer<Own & A & B & C & D & E & F & G>>;
    <Services>(...constraints: RecordRule<Instance, Services>[]): ClassSchema<Instance, S, NoInfer<Own & Services>>;
  };

  /**
   * What becomes of keys that are no field. One that is kept never replaces a member of the class.
   *
   * @example
   * ```ts
   * class Signup {@field(string(email())) email!: string}
   * schemaOf(Signup).unknownKeys("reject");
   * ```
   */
  unknownKeys(policy: UnknownKeys): this;
}

/** What `classOf` returns. */
export interface SchemaClass<Instance, S extends Shape, Services> {
  new (): Instance;
  /** Exists only for the type checker. */
  readonly "~declared": { readonly shape: S; readonly needs: (services: Services) => void };
}
