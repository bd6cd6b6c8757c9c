import type { JsonSchema, Use } from "../constraint/constraint.js";
import type { Kind } from "../value/kind.js";

export const NOTHING: JsonSchema = { not: {} };

/** Both schemas as one. */
export function merge(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const { allOf = [], ...added } = more as { allOf?: JsonSchema[] };
  // These keywords change each other's meaning, so they cannot move in beside another schema's.
  const isBound = (key: string) =>
    key in schema || /^(?:properties|additionalProperties|items|if|then|else)$/.test(key);
  const apart = Object.keys(added).some(isBound);
  const all = [...((schema.allOf ?? []) as JsonSchema[]), ...allOf, ...(apart ? [added] : [])];
  return { ...schema, ...(apart ? {} : added), ...(all.length > 0 && { allOf: all }) };
}

/** What a constraint means for a kind of value: false if none passes, undefined if JSON Schema cannot say it. */
export const keywordsOf = (use: Use, kind: Kind | "null"): JsonSchema | false | undefined =>
  use.mechanics.keywordsOf(use, kind);
