import { invalidDefinition } from "../errors.js";
import { defaultOf } from "../model/absence.js";
import type { UnknownKeys } from "../model/description.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { objectKind } from "./object-kind.js";
import { type DeepPatch, type PartialOptions, patchOf } from "./partial.js";
import { assertFields, entriesOf, extended, fieldsOf, type ReshapeOptions, reshape, select } from "./reshape.js";
import { declare, derive, Schema } from "./schema.js";
import type { FieldsOf, ObjectInput, ObjectOutput, Present, Rules, Shape, Simplify } from "./types.js";

type Patch<S extends Shape> = {
  [K in keyof S]: Schema<Output<S[K]> | undefined, Input<S[K]> | undefined, ServicesOf<S[K]>>;
};

type WithRequired<S extends Shape, K> = {
  [F in keyof S]: F extends K
    ? Schema<Exclude<Output<S[F]>, undefined>, Exclude<Input<S[F]>, undefined>, ServicesOf<S[F]>>
    : S[F];
};

/** The schema of an object with the fields `S`. `Own` is what its object-level constraints need. */
export class ObjectSchema<S extends Shape, Own = unknown> extends Schema<
  ObjectOutput<S>,
  ObjectInput<S>,
  Own & ServicesOf<S[keyof S]>
> {
  /**
   * Adds constraints after the present ones. They see the whole object.
   *
   * @example object({ from: date(), to: date() }).with(ordered({ first: "from", second: "to" }));
   */
  declare with: <Self extends AnySchema, A, B, C, D, E, F, G>(
    this: Self,
    ...constraints: Rules<NoInfer<Present<Output<Self>>>, NoInfer<FieldsOf<Output<Self>>>, A, B, C, D, E, F, G>
  ) => ObjectSchema<S, NoInfer<Own & A & B & C & D & E & F & G>>;

  /** The schemas of the fields. */
  get shape(): Readonly<S> {
    return this["~def"].shape as S;
  }

  /**
   * Adds or replaces fields with those of another object. The object-level constraints of both are kept.
   *
   * @throws DefinitionError if the other has `convertGroups`, or a `when` asks for a value that a new field cannot have
   * @example
   * const Stamped = object({ created: date() });
   * const Post = object({ title: string() }).extend(Stamped);
   */
  extend<More extends Shape, Theirs>(
    other: ObjectSchema<More, Theirs>,
  ): ObjectSchema<Simplify<Omit<S, keyof More> & More>, Own & Theirs>;
  /**
   * Adds or replaces fields. Object-level constraints are kept.
   *
   * @throws DefinitionError if a `when` asks for a value that a new field cannot have
   * @example const Courier = object({ name: string() }).extend({ vehicle: string() });
   */
  extend<More extends Shape>(shape: More): ObjectSchema<Simplify<Omit<S, keyof More> & More>, Own>;
  extend(more: Shape | AnySchema): unknown {
    if (!Array.isArray(more["~programs"])) return extended(this, Object.entries(more as Shape));
    const other = nodeOf(more as AnySchema, "What extend is given");
    if (!other.shape || other.conversions.length > 0) {
      invalidDefinition("extend takes fields, or an object() without convertGroups");
    }
    return extended(this, entriesOf(other), other);
  }

  /**
   * Keeps these fields, and the object-level constraints that read no others.
   *
   * @throws DefinitionError if an object-level constraint cannot be kept, unless you pass `{ dropConstraints: true }`
   * @example const Named = object({ id: integer(), name: string() }).pick(["name"]);
   */
  pick<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Pick<S, K>, Own> {
    return select(this, keys, true, options);
  }

  /**
   * Removes these fields, and keeps the object-level constraints that read none of them.
   *
   * @throws DefinitionError if an object-level constraint cannot be kept, unless you pass `{ dropConstraints: true }`
   * @example const NewUser = object({ id: integer(), name: string() }).omit(["id"]);
   */
  omit<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Omit<S, K>, Own> {
    return select(this, keys, false, options);
  }

  /**
   * For patches: an absent field runs no constraint and gets no default. Once a field that an object-level
   * constraint reads is sent, the others that it reads are required as before.
   *
   * @throws DefinitionError if such a constraint does not name its fields, unless you pass `{ dropConstraints: true }`
   * @example
   * const Patch = object({ name: string(notBlank()), age: integer() }).partial();
   * assertValid(Patch, { age: 36 }); // => { age: 36 }
   */
  partial(options?: PartialOptions & { readonly deep?: false }): ObjectSchema<Patch<S>, Own>;
  partial(options: PartialOptions): ObjectSchema<DeepPatch<S>, Own>;
  partial(options?: PartialOptions): unknown {
    return patchOf(this, options ?? {});
  }

  /**
   * Refuses the absence of these fields, or of all. One with a default still gets it.
   *
   * @example validate(object({ mobile: string().optional() }).required(["mobile"]), {}).valid; // => false
   */
  required<K extends keyof S & string = keyof S & string>(keys?: readonly K[]): ObjectSchema<WithRequired<S, K>, Own> {
    const node = this["~def"];
    if (keys) assertFields("required takes", node, keys);
    const demand = (field: AnySchema) =>
      derive(field, { optional: false, required: true, beforePartial: undefined, default: defaultOf(field["~def"]) });
    const isNamed = (key: string) => !keys || keys.includes(key as K);
    return reshape(this, fieldsOf(entriesOf(node).map(([key, field]) => [key, isNamed(key) ? demand(field) : field])));
  }

  /**
   * What becomes of keys that the shape lacks: left out (the default), reported, or passed on unchecked.
   *
   * @example validate(object({}).unknownKeys("reject"), { admin: true }).violations[0]?.code; // => "unknownKey"
   */
  unknownKeys(policy: UnknownKeys): this {
    if (!["strip", "reject", "keep"].includes(policy)) invalidDefinition("unknownKeys takes strip, reject or keep");
    return reshape(this, { unknownKeys: policy, choseUnknownKeys: true });
  }
}

/**
 * An object with the given fields, each required unless it says otherwise. The output leaves other keys out. Trailing
 * constraints see the whole object.
 *
 * @throws DefinitionError if a constraint names a field that the object lacks
 * @example
 * const User = object({ name: string(notBlank()), age: integer(min(18)).optional() });
 * assertValid(User, { name: "Ada", admin: true }); // => { name: "Ada" }
 */
export function object<S extends Shape, A, B, C, D, E, F, G>(
  shape: S,
  ...constraints: Rules<NoInfer<ObjectOutput<S>>, NoInfer<keyof S & string>, A, B, C, D, E, F, G>
): ObjectSchema<S, NoInfer<A & B & C & D & E & F & G>> {
  return declare(objectKind, constraints, { ...fieldsOf(Object.entries(shape)), unknownKeys: "strip" }, ObjectSchema);
}
