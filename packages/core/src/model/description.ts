import type { Attributes, Payload } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { Composition, Mode } from "./constraint.js";

export type SchemaType =
  Exclude<Kind, "any"> | "integer" | "unknown" | "enum" | "tuple" | "record" | "union" | "variant" | "standard";

export type UnknownKeys = "strip" | "reject" | "keep";

/** What `.meta()` says about a schema, for documents and labels. It changes no verdict. */
export interface Meta<Example = unknown> {
  /** Names a reusable type in JSON Schema, OpenAPI and SDL. */
  readonly id?: string;
  /** Also what `{label}` gives in a message, where it is a template. */
  readonly title?: string;
  /** What the value means, for JSON Schema, OpenAPI and SDL. */
  readonly description?: string;
  /** Sample inputs, for documents. */
  readonly examples?: readonly Example[];
  /** True, or the reason. */
  readonly deprecated?: boolean | string;
}

/** A constraint as plain data, as `describe` gives it. */
export interface ConstraintDescription {
  /** The constraint's name. */
  code: string;
  /** The message before interpolation. */
  template: string;
  /** What it was given, with defaults filled in. */
  attributes: Attributes;
  /** The groups' names. */
  groups: string[];
  /** What it hands to its violations. */
  payload: Payload;
  /** How its validator is called. */
  mode: Mode;
  /** The fields that it looks at, if it names any. */
  reads?: string[];
  /** Of a composed constraint: how many of its parts must pass. */
  composition?: Composition;
  /** Of a composed constraint. */
  parts?: ConstraintDescription[];
  /** A failing part is reported as this constraint's own violation. */
  reportAsSingleViolation?: true;
  /** Of a `when` without a predicate: by field, the values for which it holds. */
  condition?: Record<string, unknown[]>;
  /** Of a `when`: by field, the constraints that then apply. */
  targets?: Record<string, ConstraintDescription[]>;
}

/** A schema as plain data. A literal is an `enum` of one value, and a `lazy` is shown as its target. */
export interface Description {
  /** A `reference` stands where a schema recurs. */
  type: SchemaType | "reference";
  /** It was declared to admit undefined. */
  optional: boolean;
  /** It was declared to admit null. */
  nullable: boolean;
  /** Those on the value itself, in order. */
  constraints: ConstraintDescription[];
  /** The value from `.default()`. */
  default?: unknown;
  /** It has a default from `.defaultWith()`. */
  computedDefault?: true;
  /** What `.meta()` was given. */
  meta?: Meta;
  /** The template from `.typeMessage()`. */
  typeMessage?: string;
  /** It is a field of a patch for which a form's empty text counts as sent. */
  keepEmpty?: true;
  /** The names of a string's normalisers, in order. */
  normalizers?: string[];
  /** It, and all below it, is read from text. */
  coerce?: true;
  /** The rest describes what is sent. These are the schemas that its output then goes through; a transform's is `unknown`. */
  pipeline?: Description[];
  /** Of `dateInput`, `commaList`, `jsonText` or `form`. */
  encoding?: "commaList" | "json" | "form" | "dateInput";
  /** Of `instanceOf`, which shows as `unknown`: the name of the class. */
  instanceOf?: string;
  /** From `.convertGroups()`, by the groups' names. */
  conversions?: { from: string; to: string }[];
  /** Of an object. */
  fields?: Record<string, Description>;
  /** Of an object: what becomes of keys that are no field. */
  unknownKeys?: UnknownKeys;
  /** Of an array or set. */
  item?: Description;
  /** Of a tuple. */
  items?: Description[];
  /** Of a record or map. */
  key?: Description;
  /** Of a record or map. */
  value?: Description;
  /** Of a union or variant. */
  members?: Description[];
  /** Of a variant: the field that chooses the member. */
  tag?: string;
  /** Of an enum. */
  values?: unknown[];
  /** Of a wrapped Standard Schema. */
  vendor?: string;
  /** Of a reference: the way through this tree to the description that recurs, such as `fields.tree`; "" is the root. */
  target?: string;
}
