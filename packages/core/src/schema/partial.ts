import { type Node, takingInput } from "../model/node.js";
import type { AnySchema, Input, Output, ServicesOf } from "../model/schema.js";
import { asPatchRule, entriesOf, fieldsOf, type ReshapeOptions, reshape, usesToKeep } from "./reshape.js";
import { derive, Schema } from "./schema.js";
import type { Shape } from "./types.js";

export interface PartialOptions extends ReshapeOptions {
  /** Makes nested objects patches too. A list, a record, a union, and an object that a transform or an outer rule needs, stay whole. */
  readonly deep?: boolean;
  /** Under text binding an empty field counts as sent: it is "" for a string, null if nullable, and else as before. */
  readonly keepEmpty?: boolean;
}

type Whole = readonly unknown[] | Date | File | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** `All` is there to tell an object that is one of several. */
type Patched<T, All = Extract<T, object>> = T extends Whole
  ? T
  : T extends object
    ? string extends keyof T
      ? T
      : [All] extends [T]
        ? { [K in keyof T]?: Patched<T[K]> | undefined }
        : T
    : T;

export type DeepPatch<S extends Shape> = {
  [K in keyof S]: Schema<Patched<Output<S[K]>> | undefined, Patched<Input<S[K]>> | undefined, ServicesOf<S[K]>>;
};

/** What `.partial()` makes of an object. */
export function patchOf(whole: AnySchema, options: PartialOptions): AnySchema {
  // Each field is made a patch once, so that an object which contains itself gives a patch that does.
  const nestedPatches = new Map<AnySchema, AnySchema>();

  function nestedPatchOf(field: AnySchema): AnySchema {
    const { shape, resolve, givesPatch, keepsEmpty } = field["~def"];
    if (shape) return objectPatchOf(field);
    // Deep patches that contain each other would make patches of each other for ever.
    if (!resolve || (givesPatch && (options.keepEmpty ?? keepsEmpty) === keepsEmpty)) return field;
    const targets = new Map<Node, Node>();
    return derive(field, {
      givesPatch: true,
      resolve(node, depth) {
        if (!targets.has(node)) targets.set(node, nestedPatchOf(new Schema(resolve(node, depth + 1)))["~def"]);
        return targets.get(node) as Node;
      },
    });
  }

  function mayBeLeftOut(field: AnySchema, changed = field): AnySchema {
    const { beforePartial = field["~def"] } = field["~def"];
    const reading =
      options.keepEmpty === undefined ? {} : takingInput(changed["~def"], { keepsEmpty: options.keepEmpty });
    return derive(changed, {
      ...reading,
      optional: true,
      required: false,
      default: undefined,
      withoutDefault: true,
      beforePartial,
    });
  }

  function objectPatchOf(schema: AnySchema): AnySchema {
    const node = schema["~def"];
    const uses = usesToKeep(node, node.keys, options).map(asPatchRule);
    const entries = entriesOf(node).map(([key, field]) => {
      // A rule's validator counts on all of a field that it reads.
      if (!options.deep || uses.some(({ reads }) => reads?.includes(key))) return [key, mayBeLeftOut(field)] as const;
      if (!nestedPatches.has(field)) nestedPatches.set(field, mayBeLeftOut(field, nestedPatchOf(field)));
      return [key, nestedPatches.get(field) as AnySchema] as const;
    });
    return reshape(schema, { ...fieldsOf(entries), uses });
  }

  return objectPatchOf(whole);
}
