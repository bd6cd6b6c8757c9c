import { invalidDefinition } from "../errors.js";
import type { ConstraintUse } from "../model/constraint.js";
import type { UnknownKeys } from "../model/description.js";
import type { Node } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { objectKind } from "./object-kind.js";
import { declare, derive, Schema } from "./schema.js";
import type { FieldsOf, ObjectInput, ObjectOutput, Present, Rules, Shape, Simplify } from "./types.js";

/** For `.pick`, `.omit` and `.partial`. */
export interface ReshapeOptions {
  /** Drops the object-level constraints that cannot be kept, where the method would otherwise throw. */
  readonly dropConstraints?: boolean;
}

type Patch<S extends Shape> = {
  [K in keyof S]: Schema<Output<S[K]> | undefined, Input<S[K]> | undefined, ServicesOf<S[K]>>;
};

type WithRequired<S extends Shape, K> = {
  [F in keyof S]: F extends K
    ? Schema<Exclude<Output<S[F]>, undefined>, Exclude<Input<S[F]>, undefined>, ServicesOf<S[F]>>
    : S[F];
};

type Entries = readonly (readonly [string, AnySchema])[];

/** What a node holds of its fields. A later entry replaces an earlier one of its name. */
function fieldsOf(entries: Entries): Pick<Node, "keys" | "children" | "shape"> {
  const fields = new Map(entries);
  return {
    keys: [...fields.keys()],
    children: [...fields].map(([key, schema]) => nodeOf(schema, `The field ${key}`)),
    shape: Object.freeze(Object.fromEntries(fields)),
  };
}

const entriesOf = ({ keys, shape }: Node): Entries => keys.map((key) => [key, (shape as Shape)[key] as AnySchema]);

/** A schema with other fields is another type, so it loses its `id` and, if it had one, its class. */
function reshape(schema: AnySchema, changes: Partial<Node>): never {
  const { id, ...meta } = schema["~node"].meta ?? {};
  const unnamed = { meta: Object.keys(meta).length > 0 ? meta : undefined, named: undefined };
  return derive(schema, { ...(changes.keys && objectKind), ...unnamed, ...changes });
}

function assertFields(method: string, { keys: declared }: Node, keys: readonly string[]): void {
  if (!Array.isArray(keys) || !keys.every((key) => declared.includes(key))) {
    invalidDefinition(`${method} a list of the object's fields: ${declared.join(", ")}`);
  }
}

function usesToKeep(node: Node, keys: readonly string[], options?: ReshapeOptions): ConstraintUse[] {
  return node.uses.filter(({ reads, definition }) => {
    const lost = reads?.find((field) => !keys.includes(field));
    if (reads && lost === undefined) return true;
    if (options?.dropConstraints) return false;
    const mend = reads ? `keep the field ${lost}` : 'declare what it "reads"';
    return invalidDefinition(`${definition.name} cannot be kept: ${mend}, or pass { dropConstraints: true }`);
  });
}

function select(schema: AnySchema, keys: readonly string[], keep: boolean, options?: ReshapeOptions): never {
  const node = schema["~node"];
  assertFields("pick and omit take", node, keys);
  const fields = fieldsOf(entriesOf(node).filter(([key]) => keys.includes(key) === keep));
  return reshape(schema, { ...fields, uses: usesToKeep(node, fields.keys, options) });
}

/** The default that stands in for an absent value, whether it was written before a transform or after it. */
const defaultOf = (node: Node): Node["default"] =>
  node.default ?? (node.hasSource && !node.optional ? defaultOf(node.children[0] as Node) : undefined);

const asPatchRule = (use: ConstraintUse): ConstraintUse => (use.reads?.length ? { ...use, inPatch: true } : use);

/** A rule whose field is replaced by that of a patch becomes a patch's rule. One that both sides have is kept once. */
function extended(schema: AnySchema, entries: Entries, theirs: readonly ConstraintUse[]): never {
  const node = schema["~node"];
  const fields = fieldsOf([...entriesOf(node), ...entries]);
  const patched = node.keys.filter((_, at) => fields.children[at]?.beforePartial && !node.children[at]?.beforePartial);
  const own = node.uses.map((use) => (use.reads?.some((field) => patched.includes(field)) ? asPatchRule(use) : use));
  // The copy that `.partial()` makes of a use shares its validators.
  const added = theirs.filter((use) => !own.some(({ validators }) => validators === use.validators));
  return reshape(schema, { ...fields, uses: [...own, ...added] });
}

/** The schema of an object with the fields `S`. `Own` is what its object-level constraints need. */
export class ObjectSchema<S extends Shape, Own = unknown> extends Schema<
  ObjectOutput<S>,
  ObjectInput<S>,
  Own & ServicesOf<S[keyof S]>
> {
  /** Adds constraints after the present ones. */
  declare with: <Self extends AnySchema, A, B, C, D, E, F, G>(
    this: Self,
    ...constraints: Rules<NoInfer<Present<Output<Self>>>, NoInfer<FieldsOf<Output<Self>>>, A, B, C, D, E, F, G>
  ) => ObjectSchema<S, NoInfer<Own & A & B & C & D & E & F & G>>;

  /** The schemas of the fields. */
  get shape(): Readonly<S> {
    return this["~node"].shape as S;
  }

  /** Adds or replaces fields with those of another object. The object-level constraints of both are kept. */
  extend<More extends Shape, Theirs>(
    other: ObjectSchema<More, Theirs>,
  ): ObjectSchema<Simplify<Omit<S, keyof More> & More>, Own & Theirs>;
  /** Adds or replaces fields. Object-level constraints are kept. */
  extend<More extends Shape>(shape: More): ObjectSchema<Simplify<Omit<S, keyof More> & More>, Own>;
  extend(more: Shape | AnySchema): unknown {
    if (!(more instanceof Schema)) return extended(this, Object.entries(more as Shape), []);
    const other = more["~node"];
    if (!other.shape || other.conversions.length > 0) {
      invalidDefinition("extend takes fields, or an object() without convertGroups");
    }
    return extended(this, entriesOf(other), other.uses);
  }

  /** Keeps these fields, and the object-level constraints that read no others. */
  pick<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Pick<S, K>, Own> {
    return select(this, keys, true, options);
  }

  /** Removes these fields, and keeps the object-level constraints that read none of them. */
  omit<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Omit<S, K>, Own> {
    return select(this, keys, false, options);
  }

  /**
   * For patches: an absent field runs no constraint and gets no default. Once a field that an object-level
   * constraint reads is sent, the others that it reads are required as before.
   */
  partial(options?: ReshapeOptions): ObjectSchema<Patch<S>, Own> {
    const node = this["~node"];
    const optional = entriesOf(node).map(([key, field]) => {
      const { beforePartial = field["~node"] } = field["~node"];
      return [key, derive(field, { optional: true, required: false, default: undefined, beforePartial })] as const;
    });
    return reshape(this, {
      ...fieldsOf(optional),
      uses: usesToKeep(node, node.keys, options).map(asPatchRule),
    });
  }

  /** Refuses the absence of these fields, or of all. One with a default still gets it. */
  required<K extends keyof S & string = keyof S & string>(keys?: readonly K[]): ObjectSchema<WithRequired<S, K>, Own> {
    const node = this["~node"];
    if (keys) assertFields("required takes", node, keys);
    const demand = (field: AnySchema) =>
      derive(field, { optional: false, required: true, beforePartial: undefined, default: defaultOf(field["~node"]) });
    const isNamed = (key: string) => !keys || keys.includes(key as K);
    return reshape(this, fieldsOf(entriesOf(node).map(([key, field]) => [key, isNamed(key) ? demand(field) : field])));
  }

  /** What becomes of keys that the shape lacks: left out (the default), reported, or passed on unchecked. */
  unknownKeys(policy: UnknownKeys): this {
    if (!["strip", "reject", "keep"].includes(policy)) invalidDefinition("unknownKeys takes strip, reject or keep");
    return reshape(this, { unknownKeys: policy });
  }
}

/** An object with the given fields. Trailing constraints see the whole object. */
export function object<S extends Shape, A, B, C, D, E, F, G>(
  shape: S,
  ...constraints: Rules<NoInfer<ObjectOutput<S>>, NoInfer<keyof S & string>, A, B, C, D, E, F, G>
): ObjectSchema<S, NoInfer<A & B & C & D & E & F & G>> {
  return declare(objectKind, constraints, { ...fieldsOf(Object.entries(shape)), unknownKeys: "strip" }, ObjectSchema);
}
