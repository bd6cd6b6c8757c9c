import { invalidDefinition } from "../errors.js";
import { usesAndNormalizersOf } from "../model/constraint.js";
import type { TransformContext } from "../model/context.js";
import type { Meta } from "../model/description.js";
import { assertGroups, type GroupConversion, isSameGroup } from "../model/group.js";
import { type Node, type SchemaKind, takingInput, verified } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type Program, type ServicesOf } from "../model/schema.js";
import type { StandardJsonProps } from "../model/standard-schema.js";
import { Declaration, VERSION } from "../model/version.js";
import { defaultSettings } from "../validator/settings.js";
import { standardProps } from "../validator/standard.js";
import { copy } from "../value/property.js";
import { assertFunction, guarded, verifiedMeta } from "./arguments.js";
import { pipeKind, transformKind } from "./pipe.js";
import type { FieldsOf, LooseRules, Present, Rules, TextInput } from "./types.js";

type Standard<In, Out, Services> = unknown extends Services
  ? StandardJsonProps<In, Out>
  : "This schema needs services: use validator.bind(schema)";

type NotAPromise<T> = 0 extends 1 & T
  ? unknown
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? unknown
    : "A transform is sync: use checkAsync for look-ups";

type Takes<In, Given> = [In & Given] extends [never]
  ? "This schema takes nothing that the one before it gives"
  : unknown;

/**
 * Describes a value and holds its constraints. It gives `Out` for `In`, and its validators need `Services`.
 * Methods return new schemas.
 */
export class Schema<Out = unknown, In = Out, Services = unknown> extends Declaration implements AnySchema {
  readonly "~def": Node;
  readonly "~programs": Program[] = [];
  declare readonly "~types"?: {
    readonly input: In;
    readonly output: Out;
    readonly needs: (services: Services) => void;
  };

  constructor(node: Node) {
    super();
    this["~def"] = verified(node);
  }

  get "~standard"(): Standard<In, Out, Services> {
    return standardProps(defaultSettings, this) as Standard<In, Out, Services>;
  }

  // Methods that take values get their types from `this`, so that any schema is still a `Schema<unknown>`.

  /**
   * Admits undefined and an absent key, but not null. `notNull`, `notEmpty` and `notBlank` still refuse them.
   *
   * @example assertValid(object({ note: string().optional() }), {}); // => {}
   */
  optional(): Schema<Out | undefined, In | undefined, Services> {
    return derive(this, { optional: true, required: false, defaultsOutput: false });
  }

  /**
   * Admits null, but not an absent key.
   *
   * @example assertValid(object({ folder: integer().nullable() }), { folder: null }); // => { folder: null }
   */
  nullable(): Schema<Out | null, In | null, Services> {
    return derive(this, { nullable: true });
  }

  /**
   * Admits null, undefined and an absent key.
   *
   * @example [null, undefined].map((sent) => validate(string().nullish(), sent).valid); // => [true, true]
   */
  nullish(): Schema<Out | null | undefined, In | null | undefined, Services> {
    return derive(this, { optional: true, nullable: true, required: false, defaultsOutput: false });
  }

  /**
   * Stands in for undefined. The value is copied for each use, and checked like one that was sent.
   *
   * @example assertValid(object({ page: integer().default(1) }), {}); // => { page: 1 }
   */
  default<S extends AnySchema>(
    this: S,
    value: Exclude<Input<S>, undefined> | Readonly<Extract<Input<S>, unknown[]>>,
  ): Schema<Exclude<Output<S>, undefined>, In | undefined, Services> {
    const kept = copy(value);
    return derive(this, { default: { value: kept, create: () => copy(kept) }, defaultsOutput: true });
  }

  /**
   * Like `default`, with a value that is made for each use. The function must be sync.
   *
   * @example object({ written: date().defaultWith(() => new Date()) });
   */
  defaultWith<S extends AnySchema>(
    this: S,
    create: () => Exclude<Input<S>, undefined> | Readonly<Extract<Input<S>, unknown[]>>,
  ): Schema<Exclude<Output<S>, undefined>, In | undefined, Services> {
    return derive(this, { default: { create: guarded(create) }, defaultsOutput: true });
  }

  /**
   * Reads this value, and all below it, from text, as the option `coerce` does for a whole input.
   *
   * @example assertValid(integer().coerce(), "42"); // => 42
   */
  coerce<S extends AnySchema>(this: S): Schema<Out, TextInput<Input<S>>, Services> {
    return derive(this, { coerce: true });
  }

  /**
   * Changes the value, once it has no error. Constraints that are added afterwards see the output. It must be sync. To
   * refuse the value, return `context.addViolation(…)`: if it throws, the run throws a `ValidatorError`.
   *
   * @example assertValid(string(notBlank()).transform((text) => text.split(" ")), "red green"); // => ["red", "green"]
   */
  transform<Next, Needs = unknown>(
    transform: (value: Out, context: TransformContext<Needs>) => Next & NotAPromise<Next>,
  ): Schema<Next, In, NoInfer<Services & Needs>> {
    assertFunction("transform", transform);
    return declare(transformKind(transform as (value: unknown) => unknown), [], { children: [this["~def"]] });
  }

  /**
   * Hands the output, once it has no error, to another schema.
   *
   * @example
   * const Recipients = string().transform((text) => text.split(";")).pipe(array(string(email())));
   * validate(Recipients, "ada@example.com;bob").violations[0]?.path; // => [1]
   */
  pipe<S extends AnySchema, Target extends AnySchema>(
    this: S,
    target: Target & Takes<Input<Target>, Output<S>>,
  ): Schema<Output<Target>, In, Services & ServicesOf<Target>> {
    return declare(pipeKind, [], { children: [this["~def"], nodeOf(target, "What pipe is given")] });
  }

  /**
   * Describes the value, for documents and for `{label}` in messages. It adds to what earlier calls said.
   *
   * @example string(email()).meta({ title: "Email", examples: ["ada@example.com"] })
   */
  meta<S extends AnySchema>(this: S, meta: Meta<Input<S>>): S {
    const node = this["~def"];
    const all = { ...node.meta, ...(copy(verifiedMeta(meta)) as Meta) };
    return derive(this, { meta: all, named: meta.id ? { ...node, meta: all, named: undefined } : node.named });
  }

  /**
   * Words the value's `type` violation.
   *
   * @example
   * validate(enumOf(["admin", "guest"]).typeMessage("Pick a role"), "").violations[0]?.message; // => "Pick a role"
   */
  typeMessage(template: string): this {
    if (typeof template !== "string") invalidDefinition("typeMessage takes a template");
    return derive(this, takingInput(this["~def"], { typeMessage: template }));
  }

  /**
   * Adds constraints after the present ones.
   *
   * @example
   * const Mail = string(email());
   * const StaffMail = Mail.with(endsWith("@example.com"));
   */
  with<S extends AnySchema, A, B, C, D, E, F, G>(
    this: S,
    ...constraints: Rules<NoInfer<Present<Output<S>>>, NoInfer<FieldsOf<Output<S>>>, A, B, C, D, E, F, G>
  ): Schema<Out, In, NoInfer<Services & A & B & C & D & E & F & G>>;
  with<S extends AnySchema, A, B, C, D, E, F, G>(
    this: S,
    ...constraints: LooseRules<NoInfer<Present<Output<S>>>, A, B, C, D, E, F, G>
  ): Schema<Out, In, NoInfer<Services & A & B & C & D & E & F & G>>;
  with(...constraints: unknown[]): AnySchema {
    const node = this["~def"];
    const { uses, normalizers } = usesAndNormalizersOf(constraints);
    return derive(this, { uses: [...node.uses, ...uses], normalizers: [...node.normalizers, ...normalizers] });
  }

  /**
   * Swaps requested groups for this value and all below it. Converting `Default` to a sequence gives a schema an order
   * that no caller has to ask for.
   *
   * @throws DefinitionError if a group is converted twice
   * @example
   * const Costly = group("Costly", { extends: [] });
   * const CheapFirst = sequence("CheapFirst", [Default, Costly]);
   * string(size({ max: 8 }), pattern(/\d+/, { groups: [Costly] })).convertGroups([{ from: Default, to: CheapFirst }]);
   */
  convertGroups(conversions: readonly GroupConversion[]): this {
    const all = [...(this["~def"].conversions[0] ?? []), ...conversions.map(({ from, to }) => ({ from, to: [to] }))];
    all.forEach(({ from, to }, index) => {
      assertGroups('convertGroups: "from"', [from]);
      assertGroups('convertGroups: "to"', to, "or sequences");
      if (all.findIndex((other) => isSameGroup(other.from, from)) < index) {
        invalidDefinition(`convertGroups converts ${from.name} twice: keep one conversion`);
      }
    });
    return derive(this, { conversions: [all] });
  }
}

// The two functions below return `never`, so that the signature of each method and builder gives the type.

/** A schema of the same class with some of its node changed. */
export function derive(schema: AnySchema, changes: Partial<Node>): never {
  return new (schema.constructor as typeof Schema)({ ...nodeOf(schema, "The first argument"), ...changes }) as never;
}

export function declare(
  kind: SchemaKind,
  constraints: readonly unknown[],
  details?: Partial<Node>,
  Class: new (node: Node) => AnySchema = Schema,
): never {
  return new Class({
    ...kind,
    version: VERSION,
    children: [],
    keys: [],
    conversions: [],
    ...usesAndNormalizersOf(constraints),
    ...details,
  }) as never;
}
