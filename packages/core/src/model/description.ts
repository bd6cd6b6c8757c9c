import type { Attributes, Payload } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { Composition, Mode } from "./constraint.js";

export type SchemaType =
  Exclude<Kind, "any"> | "integer" | "unknown" | "enum" | "tuple" | "record" | "union" | "variant" | "standard";

export type UnknownKeys = "strip" | "reject" | "keep";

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
}

/** A schema as plain data. A literal is an `enum` of one value, and a `lazy` is shown as its target. */
export interface Description {
  /** A `reference` stands where a schema recurs. */
  type: SchemaType | "reference";
  optional: boolean;
  nullable: boolean;
  constraints: ConstraintDescription[];
  default?: unknown;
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
