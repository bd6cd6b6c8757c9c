import { invalidDefinition } from "../errors.js";
import { usesOf } from "../model/constraint.js";
import { assertGroups, type GroupConversion } from "../model/group.js";
import { type Node, type SchemaKind, verified } from "../model/node.js";
import type { AnySchema, Input, Output, Program } from "../model/schema.js";
import type { StandardJsonProps } from "../model/standard-schema.js";
import { defaultSettings } from "../validator/settings.js";
import { standardProps } from "../validator/standard.js";
import { copy } from "../value/property.js";
import type { FieldsOf, LooseRules, Present, Rules } from "./types.js";

type Standard<In, Out, Services> = unknown extends Services
  ? StandardJsonProps<In, Out>
  : "This schema needs services: use validator.bind(schema)";

/**
 * Describes a value and holds its constraints. It gives `Out` for `In`, and its validators need `Services`.
 * Methods return new schemas.
 */
export class Schema<Out = unknown, In = Out, Services = unknown> implements AnySchema {
  readonly "~node": Node;
  readonly "~programs": Program[] = [];
  declare readonly "~types"?: {
    readonly input: In;
    readonly output: Out;
    readonly needs: (services: Services) => void;
  };

  constructor(node: Node) {
    this["~node"] = verified(node);
  }

  get "~standard"(): Standard<In, Out, Services> {
    return standardProps(defaultSettings, this) as Standard<In, Out, Services>;
  }

  // Methods that take values get their types from `this`, so that any schema is still a `Schema<unknown>`.

  /** Admits undefined and an absent key. Constraints that check null, such as `notNull`, still run. */
  optional(): Schema<Out | undefined, In | undefined, Services> {
    return derive(this, { optional: true });
  }

  /** Admits null. */
  nullable(): Schema<Out | null, In | null, Services> {
    return derive(this, { nullable: true });
  }

  /** Stands in for undefined. The value is copied for each use, and checked like one that was sent. */
  default<S extends AnySchema>(
    this: S,
    value: Exclude<Input<S>, undefined> | Readonly<Extract<Input<S>, unknown[]>>,
  ): Schema<Exclude<Output<S>, undefined>, In | undefined, Services> {
    return derive(this, { default: { value: copy(value) } });
  }

  /** Adds constraints after the present ones. */
  with<S extends AnySchema, A, B, C, D, E, F, G>(
    this: S,
    ...constraints: Rules<NoInfer<Present<Output<S>>>, NoInfer<FieldsOf<Output<S>>>, A, B, C, D, E, F, G>
  ): Schema<Out, In, NoInfer<Services & A & B & C & D & E & F & G>>;
  with<S extends AnySchema, A, B, C, D, E, F, G>(
    this: S,
    ...constraints: LooseRules<NoInfer<Present<Output<S>>>, A, B, C, D, E, F, G>
  ): Schema<Out, In, NoInfer<Services & A & B & C & D & E & F & G>>;
  with(...constraints: unknown[]): AnySchema {
    return derive(this, { uses: [...this["~node"].uses, ...usesOf(constraints)] });
  }

  /**
   * Swaps requested groups for this value and all below it.
   *
   * @example Account.convertGroups([{ from: Default, to: CheapFirst }])
   */
  convertGroups(conversions: readonly GroupConversion[]): this {
    const all = [...(this["~node"].conversions[0] ?? []), ...conversions];
    all.forEach(({ from, to }, index) => {
      assertGroups('convertGroups: "from"', [from]);
      assertGroups('convertGroups: "to"', [to], "or sequences");
      if (all.findIndex((other) => other.from === from) < index) {
        invalidDefinition(`convertGroups converts ${from.name} twice: keep one conversion`);
      }
    });
    return derive(this, { conversions: [all] });
  }
}

// The two functions below return `never`, so that the signature of each method and builder gives the type.

/** A schema of the same class with some of its node changed. */
export function derive(schema: AnySchema, changes: Partial<Node>): never {
  return new (schema.constructor as typeof Schema)({ ...schema["~node"], ...changes }) as never;
}

export function declare(
  kind: SchemaKind,
  constraints: readonly unknown[],
  details?: Partial<Node>,
  Class: new (node: Node) => AnySchema = Schema,
): never {
  return new Class({
    ...kind,
    children: [],
    keys: [],
    conversions: [],
    uses: usesOf(constraints),
    ...details,
  }) as never;
}
