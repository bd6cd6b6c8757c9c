// A node carries its kind's code, that code works on plans, and a plan points back at its node. So the three share a file.
import { invalidDefinition } from "../errors.js";
import type { Key, Path } from "../result/path.js";
import type { Kind } from "../value/kind.js";
import type { Check, PatchField, PlannedCondition } from "./check.js";
import type { Code, Piece } from "./code.js";
import type { ConstraintUse, JsonSchema, Normalizer } from "./constraint.js";
import type { Description, Meta, SchemaType, UnknownKeys } from "./description.js";
import type { Emitter } from "./emitter.js";
import type { ActiveGroup, Conversion } from "./group.js";
import type { Rule } from "./rule.js";
import type { Walker } from "./run.js";
import { assertFits } from "./validator-choice.js";

export type Side = "input" | "output";
export type Missing = "nullable" | "optional";

/**
 * All that the planner, the walkers, `describe` and JSON Schema know about one kind of schema. Its builder puts this
 * on the node, so that a bundle holds only the kinds that a program declares.
 */
export interface SchemaKind {
  /** What `describe` calls it. */
  readonly type: SchemaType | "lazy" | "pipe";
  /** The kind of value that validators are chosen by, or undefined where only the value can tell. */
  readonly valueKind: Kind | undefined;
  /** Its output may be of another type than what was sent. */
  readonly transforms?: true;
  /** Its first child, the source, walks the value first. */
  readonly hasSource?: true;

  /** Reads what a form sent. What cannot be read is left for the type test to refuse. */
  readonly fromText?: (value: unknown) => unknown;
  /** What a form's empty text stands for, if that is not absence. */
  readonly emptyText?: (node: Node) => "" | null | undefined;
  /** Turns another accepted form into the type, before the test. */
  readonly convert?: (value: unknown) => unknown;

  /** The type test, without a look inside. Null and undefined never pass. */
  readonly hasType: (value: unknown) => boolean;
  /** `hasType` as an expression, where that is faster than a call. */
  readonly emitHasType?: (value: Piece) => Code;
  /** What is broken by a value that fails the test. */
  readonly typeRule: Rule;
  /** A rule that says more about this value than `typeRule`. */
  readonly explainType?: (value: unknown, bindsText: boolean) => Rule | undefined;
  /** Where members or another library decide, on null and undefined too: whether any of them might take the value. */
  readonly mightTake?: (plan: Plan, value: unknown) => boolean;

  /** Walks what is inside a value that has passed the test. */
  readonly walkInside?: (plan: Plan) => Walker;
  /** `walkInside` as statements. Without it, generated code leaves the value to the closures. */
  readonly emitInside?: (plan: Plan, emitter: Emitter<Plan>) => Code;
  /** `emitInside` makes the type test itself, so it is given any value but null and undefined. */
  readonly testsTypeInside?: true;
  /** Throws for a mistake that shows only once the whole schema is planned. */
  readonly verify?: (plan: Plan) => void;

  /** The children that a value, if it is known, is handed to as a whole. */
  readonly membersFor?: (node: Node, value: unknown) => readonly Node[];
  /** The declaration of what is at a key of the value. */
  readonly childAt?: (node: Node, key: Key) => Node | undefined;
  /** The type without its constraints, given the JSON Schemas of the children. */
  readonly jsonSchema: (children: JsonSchema[], plan: Plan, side: Side) => JsonSchema;
  /** For JSON Schema: whether something inside admits null, or absence. */
  readonly allows?: (plan: Plan, missing: Missing, side: Side) => boolean;
  /** What `describe` shows beside the type, the modifiers and the constraints. */
  readonly describe?: (node: Node, child: (node: Node, ...path: Path) => Description) => Partial<Description>;
}

/** What a schema declares. Only `plans` ever changes. */
export interface Node extends SchemaKind {
  readonly version: string;
  /** An object's fields; a collection's item, or its key and value; a tuple's items; a union's members. */
  readonly children: readonly Node[];
  /** The names of an object's fields, or a variant's tag. */
  readonly keys: readonly string[];
  readonly uses: readonly ConstraintUse[];
  readonly normalizers: readonly Normalizer[];
  /** Lists of group conversions, applied one after another. Only a resolved `lazy` has more than one. */
  readonly conversions: readonly (readonly Conversion[])[];
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** Set by `.required()`: absence is refused, even if a member or a source would admit it, or a transform gives it. */
  readonly required?: boolean;
  /** `create` makes the default for one use. `value` is set if it is the same each time. */
  readonly default?: { readonly create: () => unknown; readonly value?: unknown } | undefined;
  /** Its default came after any `.optional()`, so its type has no undefined: the default also stands in for such an output. */
  readonly defaultsOutput?: boolean | undefined;
  /** Switches text binding on or off, here and below. Undefined leaves it as it is above. */
  readonly coerce?: boolean | undefined;
  readonly meta?: Meta | undefined;
  /** The node as it was when `.meta()` gave it an `id`: the type that has that name. */
  readonly named?: Node | undefined;
  /** Of an object: the schemas of its fields. */
  readonly shape?: object;
  /** On a field of a `.partial()` object: the field as it was before. */
  readonly beforePartial?: Node | undefined;
  /** `.partial()` took its default away, which for a `lazy` is that of its target. */
  readonly withoutDefault?: boolean;
  /** On a `lazy` in a deep patch: it resolves to a patch of its target. */
  readonly givesPatch?: boolean;
  /** On such a field: a form's empty text counts as sent. */
  readonly keepsEmpty?: boolean | undefined;
  /** The template of its `type` violations. */
  readonly typeMessage?: string | undefined;
  readonly unknownKeys?: UnknownKeys;
  /** `.unknownKeys()` has been called, so an adapter's default does not apply. */
  readonly choseUnknownKeys?: true;
  /** Of a literal or an enum. */
  readonly values?: readonly unknown[];
  /** Makes its own value the `context.root` of the rules in it. */
  readonly asRoot?: ((plan: Plan, walk: Walker) => Walker) | undefined;
  /** Of a `form`: makes an object of its fields, before anything else sees them. */
  readonly nest?: ((value: unknown) => unknown) | undefined;
  /** The class whose instances it gives. */
  readonly Class?: (new () => object) | undefined;
  /** The classes that declared its fields, even if it has been reshaped since. A later one is nearer. */
  readonly declaredBy?: readonly (new () => object)[] | undefined;
  /** It is the schema of an attribute that names a field. */
  readonly isFieldName?: true;
  /** Its output arrives only after the walk: it wraps another library's async schema. */
  readonly isAsync?: true;
  /** Resolves a `lazy`, which is `depth` lazies away from the one that was asked about. */
  readonly resolve?: (node: Node, depth: number) => Node;
  /** Its plans so far, which all schemas that hold it share. A copy of a node also has those of the original. */
  plans?: readonly Plan[];
}

/** What to do with one value, under the groups that reach it. A recursive schema gives a cycle of plans. */
export interface Plan {
  readonly node: Node;
  /** The groups that reach it. One that has a step waits for it. */
  readonly activeGroups: readonly ActiveGroup[];
  readonly bindsText: boolean;
  /** What happens to a value before its type is tested, in order: text binding, normalisers, the default, conversion. */
  readonly preparations: readonly ((value: unknown) => unknown)[];
  readonly children: Plan[];
  /** The constraints that are in a requested group. */
  readonly uses: readonly ConstraintUse[];
  /** By the kind of the value. A kind is missing if one of the constraints cannot check it. */
  checks: Partial<Record<Kind | "null", Check[]>>;
  /** Those for the node's `valueKind`, if it has one. */
  checksOfItsKind: Check[] | undefined;
  /** By its use: each `when` among the uses. */
  conditions: Map<ConstraintUse, PlannedCondition<Plan>> | undefined;
  /** Of a `.partial()` object with rules that read its fields: for each field, what to do if it was not sent. */
  patchFields: readonly PatchField<Plan>[] | undefined;
  /** Its output is complete only once an async schema, itself or one inside it, has answered. */
  awaitsOutput: boolean;
  /** Some work, its own or that of a plan below it, comes after the walk. */
  defers: boolean;
  /** Some of that work is async. */
  isAsync: boolean;
  /** A `lazy` leads to it, so it may be met again further down. */
  recurs: boolean;
  /** Set once a union has had to try members that may each lead here with the same value. It wraps the walk. */
  recalling: ((walk: Walker) => Walker) | undefined;
  /** Code may be generated for it. */
  readonly codegen: boolean;
  /** Set by the engine. */
  walk: Walker;
}

/** What a `when` brings beside its `Condition`. */
export interface ConditionCode {
  readonly plan: (object: Plan, use: ConstraintUse, planOf: (node: Node) => Plan) => PlannedCondition<Plan>;
  /** Throws if one of these fields, which replace an object's, would switch the condition off for good. */
  readonly assertHoldsWith: (replacements: ReadonlyMap<string, Node>) => void;
}

/** `Condition` cannot name these, since a node holds uses. */
export const codeOf = ({ condition }: ConstraintUse) => condition as ConditionCode | undefined;

/** A built-in whose attributes speak of the schema that it is put on. This is no part of `defineConstraint`'s contract. */
export interface ChecksSchema {
  readonly "~checkSchema"?: (attributes: ConstraintUse["attributes"], node: Node) => void;
}

function checkSchema({ definition, attributes, parts }: ConstraintUse, node: Node): void {
  (definition as ChecksSchema)["~checkSchema"]?.(attributes, node);
  for (const part of parts) checkSchema(part, node);
}

/** Returns the node, having checked that its constraints fit it. */
export function verified(node: Node): Node {
  const [normalizer] = node.normalizers;
  if (normalizer && (node.hasSource || (node.valueKind ?? "string") !== "string")) {
    invalidDefinition(`${normalizer.name}() goes on a string${node.hasSource ? ": write .pipe(string(…))" : ""}`);
  }
  for (const use of node.uses) {
    if (node.valueKind) assertFits(use, node.valueKind);
    checkSchema(use, node);
    const named = use.reads ?? use.condition?.targets.map(([field]) => field);
    const stray = node.type === "object" && named?.find((field) => !node.keys.includes(field));
    if (stray) invalidDefinition(`${use.definition.name} names the field ${stray}: use one of ${node.keys.join(", ")}`);
  }
  return node;
}

/** The schemas that are handed the value as it was sent: a source, or a union's members. */
export const delegatesOf = ({ hasSource, type, children }: Node): readonly Node[] =>
  hasSource ? children.slice(0, 1) : type === "union" ? children : [];

/** A node with a change to how it takes what is sent. Its delegates get the change too, since it is they who take it. */
export function takingInput(node: Node, change: Pick<Node, "typeMessage" | "keepsEmpty">): Node {
  const delegates = delegatesOf(node).map((delegate) => takingInput(delegate, change));
  return {
    ...node,
    ...change,
    ...(delegates[0] && { children: node.children.map((child, at) => delegates[at] ?? child) }),
  };
}

/** The node itself or, for a `lazy`, its target with the modifiers and constraints of both. */
export const resolve = (node: Node, depth = 0): Node => node.resolve?.(node, depth) ?? node;
