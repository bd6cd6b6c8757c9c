import type * as Sury from "sury";
import { failed, passed } from "../../contender.js";
import { type Declare, type Importers, shapeOf } from "../library.js";
import type { Outline } from "../outlines.js";

function declarer(S: typeof Sury): Declare {
  function schemaOf(outline: Outline): Sury.Schema<unknown, unknown> {
    switch (outline.kind) {
      case "boolean":
        return S.boolean;
      case "email":
        return S.email;
      case "uuid":
        return S.uuid;
      case "date":
        return S.isoDate;
      case "text":
        return S.maxLength(S.minLength(S.string, outline.min), outline.max);
      case "integer":
        return S.lte(S.gte(S.integer, outline.min), outline.max);
      case "number":
        return S.lte(S.gte(S.number, outline.min), outline.max);
      case "pattern":
        return S.pattern(S.string, outline.regex);
      case "choice":
        return S.union([...outline.values]);
      case "list":
        return S.maxLength(S.array(schemaOf(outline.item)), outline.max);
      case "object":
        return S.schema<Record<string, unknown>>(shapeOf(outline, schemaOf, (schema) => S.optional(schema)));
    }
  }
  return (outline) => {
    const parse = S.parseAsResult(schemaOf(outline));
    return (input) => {
      const result = parse(input);
      return result.success ? passed(result.value) : failed([result.error]);
    };
  };
}

/** Sury stops at the first fault. */
export const importers: Importers = { Sury: async () => declarer(await import("sury")) };
