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
  readonly description?: string;
  readonly examples?: readonly Example[];
  /** True, or the reason. */
  readonly deprecated?: boolean | string;
}

export interface ConstraintDescription {
  code: string;
  template: string;
  attributes: Attributes;
  /** The groups' names. */
  groups: string[];
  payload: Payload;
  mode: Mode;
  reads?: string[];
  composition?: Composition;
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
  optional: boolean;
  nullable: boolean;
  constraints: ConstraintDescription[];
  default?: unknown;
  /** It has a default from `.defaultWith()`. */
  computedDefault?: true;
  meta?: Meta;
  /** The names of a string's normalisers, in order. */
  normalizers?: string[];
  /** It, and all below it, is read from text. */
  coerce?: true;
  /** The rest describes what is sent. These are the schemas that its output then goes through; a transform's is `unknown`. */
  pipeline?: Description[];
  /** Of `commaList` or `jsonText`. */
  encoding?: "commaList" | "json";
  /** Of `instanceOf`, which shows as `unknown`: the name of the class. */
  instanceOf?: string;
  conversions?: { from: string; to: string }[];
  /** Of an object. */
  fields?: Record<string, Description>;
  unknownKeys?: UnknownKeys;
  /** Of an array or set. */
  item?: Description;
  /** Of a tuple. */
  items?: Description[];
  /** Of a record or map. */
  key?: Description;
  value?: Description;
  /** Of a union or variant. */
  members?: Description[];
  tag?: string;
  /** Of an enum. */
  values?: unknown[];
  /** Of a wrapped Standard Schema. */
  vendor?: string;
  /** Of a reference: the way through this tree to the description that recurs, such as `fields.tree`; "" is the root. */
  target?: string;
}
