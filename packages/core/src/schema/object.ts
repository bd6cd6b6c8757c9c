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

function fieldsOf(shape: Shape, base: readonly (readonly [string, Node])[] = []): Pick<Node, "keys" | "children"> {
  const added = Object.entries(shape).map(([key, schema]) => [key, nodeOf(schema, `The field ${key}`)] as const);
  const fields = new Map([...base, ...added]);
  return { keys: [...fields.keys()], children: [...fields.values()] };
}

const entriesOf = ({ keys, children }: Node) => keys.map((key, index) => [key, children[index] as Node] as const);

function usesToKeep(node: Node, keys: readonly string[], options?: ReshapeOptions): ConstraintUse[] {
  return node.uses.filter(({ reads, definition }) => {
    const lost = reads?.find((field) => !keys.includes(field));
    if (reads && lost === undefined) return true;
    if (options?.dropConstraints) return false;
    const mend = reads ? `keep the field ${lost}` : 'declare what it "reads"';
    return invalidDefinition(`${definition.name} cannot be kept: ${mend}, or pass { dropConstraints: true }`);
  });
}

function select(schema: ObjectSchema<Shape>, keys: readonly string[], keep: boolean, options?: ReshapeOptions): never {
  const node = schema["~node"];
  if (!Array.isArray(keys) || !keys.every((key) => node.keys.includes(key))) {
    invalidDefinition(`pick and omit take a list of the object's fields: ${node.keys.join(", ")}`);
  }
  const remaining = entriesOf(node).filter(([key]) => keys.includes(key) === keep);
  const fields = fieldsOf({}, remaining);
  return derive(schema, { ...fields, uses: usesToKeep(node, fields.keys, options) });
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

  /** Adds or replaces fields. Object-level constraints are kept. */
  extend<More extends Shape>(shape: More): ObjectSchema<Simplify<Omit<S, keyof More> & More>, Own> {
    return derive(this, fieldsOf(shape, entriesOf(this["~node"])));
  }

  /** Keeps these fields, and the object-level constraints that read no others. */
  pick<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Pick<S, K>, Own> {
    return select(this as never, keys, true, options);
  }

  /** Removes these fields, and keeps the object-level constraints that read none of them. */
  omit<K extends keyof S & string>(keys: readonly K[], options?: ReshapeOptions): ObjectSchema<Omit<S, K>, Own> {
    return select(this as never, keys, false, options);
  }

  /**
   * For patches: an absent field runs no constraint and gets no default. Once a field that an object-level
   * constraint reads is sent, the others that it reads are required as before.
   */
  partial(options?: ReshapeOptions): ObjectSchema<Patch<S>, Own> {
    const node = this["~node"];
    return derive(this, {
      children: node.children.map((field) => ({
        ...field,
        optional: true,
        default: undefined,
        beforePartial: field.beforePartial ?? field,
      })),
      uses: usesToKeep(node, node.keys, options).map((use) => (use.reads?.length ? { ...use, inPatch: true } : use)),
    });
  }

  /** What becomes of keys that the shape lacks: left out (the default), reported, or passed on unchecked. */
  unknownKeys(policy: UnknownKeys): this {
    if (!["strip", "reject", "keep"].includes(policy)) invalidDefinition("unknownKeys takes strip, reject or keep");
    return derive(this, { unknownKeys: policy });
  }
}

/** An object with the given fields. Trailing constraints see the whole object. */
export function object<S extends Shape, A, B, C, D, E, F, G>(
  shape: S,
  ...constraints: Rules<NoInfer<ObjectOutput<S>>, NoInfer<keyof S & string>, A, B, C, D, E, F, G>
): ObjectSchema<S, NoInfer<A & B & C & D & E & F & G>> {
  return declare(objectKind, constraints, { ...fieldsOf(shape), unknownKeys: "strip" }, ObjectSchema);
}
