export const kinds = [
  "string",
  "number",
  "bigint",
  "boolean",
  "date",
  "array",
  "set",
  "map",
  "object",
  "file",
  "any",
] as const;

/** The kinds of value that a constraint can have a validator for. `any` is the fallback. */
export type Kind = (typeof kinds)[number];

/** What has no kind of its own (null, NaN, an invalid date, a function) is `any`. */
export function kindOf(value: unknown): Kind {
  const type = typeof value;
  if (type === "string" || type === "boolean" || type === "bigint") return type;
  if (type === "number") return Number.isFinite(value) ? type : "any";
  if (type !== "object" || value === null) return "any";
  if (Array.isArray(value)) return "array";
  if ((value as object).constructor === Object) return type;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "any" : "date";
  if (value instanceof Set) return "set";
  if (value instanceof Map) return "map";
  // By shape, since some servers (GraphQL Yoga) and test environments bring their own class.
  const file = value as File;
  return typeof file.arrayBuffer === "function" && typeof file.slice === "function" && typeof file.name === "string"
    ? "file"
    : type;
}

export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

/** What a browser sends for a file input that was left empty. */
export const isEmptyUpload = (value: unknown): boolean =>
  kindOf(value) === "file" && (value as File).size === 0 && (value as File).name === "";
