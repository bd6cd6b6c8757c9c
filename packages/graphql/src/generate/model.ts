/** The type of a field or of a list's items, without its own `!`. */
export type TypeReference =
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "list"; readonly item: TypeReference; readonly admitsNull: boolean };

export interface Documented {
  readonly description?: string | undefined;
  /** True, or the reason. */
  readonly deprecated?: boolean | string | undefined;
}

export interface InputField extends Documented {
  readonly name: string;
  readonly type: TypeReference;
  /** A client has to send it, and not as null. */
  readonly isRequired: boolean;
  readonly default?: { readonly value: unknown; readonly admitsNull: boolean } | undefined;
}

interface EnumValue extends Documented {
  readonly name: string;
}

/** A type that is to be declared. Each place that uses a type with an `id` gives a definition of it. */
export type Definition = Documented & {
  readonly name: string;
  /** The field, or the key of `inputs`, where it was found. */
  readonly coordinate: string;
} & (
    | { readonly kind: "input"; readonly fields: readonly InputField[]; readonly isOneOf: boolean }
    | { readonly kind: "enum"; readonly values: readonly EnumValue[] }
  );

export type Definitions = ReadonlyMap<string, Definition>;

export const namedTypeOf = (type: TypeReference): string => (type.kind === "list" ? namedTypeOf(type.item) : type.name);

export const printType = (type: TypeReference): string =>
  type.kind === "list" ? `[${printType(type.item)}${type.admitsNull ? "" : "!"}]` : type.name;

export const isInt = (value: unknown): boolean => typeof value === "number" && (value | 0) === value;
