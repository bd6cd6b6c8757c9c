import type { JsonSchema, Use } from "../constraint/constraint.js";
import { keywordsOf, merge, NOTHING } from "../metadata/keywords.js";
import type { Kind } from "../value/kind.js";
import { canCheck } from "./composition.js";

/** A constraint's own keywords with those of its parts. */
export function composedKeywordsOf(use: Use, kind: Kind | "null"): JsonSchema | false | undefined {
  const { jsonSchema, validatedBy, checksNull, composition } = use.definition;
  const ownApplies = kind === "null" ? checksNull : validatedBy || jsonSchema;
  if (!canCheck(use, kind)) return false;
  const own = ownApplies ? jsonSchema?.(use.attributes, kind) : {};
  if (kind === "null" && composition !== "all") return own;
  const parts = use.parts.map((part) => keywordsOf(part, kind));
  if (own === undefined || parts.includes(undefined)) return undefined;
  const possible = parts.filter((part) => !!part);
  if (own === false || parts.length === 0) return own;
  if (composition === "all") return possible.length === parts.length && [...possible, own].reduce(merge, {});
  const anyOf = possible.length > 0 ? { anyOf: possible } : NOTHING;
  return merge(own, composition === "any" ? anyOf : { not: anyOf });
}
