import type * as Valibot from "valibot";
import { failed, passed } from "../../contender.js";
import { type Declare, type Importers, shapeOf } from "../library.js";
import type { Outline } from "../outlines.js";

function declarer(v: typeof Valibot): Declare {
  function schemaOf(outline: Outline): Valibot.GenericSchema {
    switch (outline.kind) {
      case "boolean":
        return v.boolean();
      case "email":
        return v.pipe(v.string(), v.email());
      case "uuid":
        return v.pipe(v.string(), v.uuid());
      case "date":
        return v.pipe(v.string(), v.isoDate());
      case "text":
        return v.pipe(v.string(), v.minLength(outline.min), v.maxLength(outline.max));
      case "integer":
        return v.pipe(v.number(), v.integer(), v.minValue(outline.min), v.maxValue(outline.max));
      case "number":
        return v.pipe(v.number(), v.minValue(outline.min), v.maxValue(outline.max));
      case "pattern":
        return v.pipe(v.string(), v.regex(outline.regex));
      case "choice":
        return v.picklist(outline.values);
      case "list":
        return v.pipe(v.array(schemaOf(outline.item)), v.maxLength(outline.max));
      case "object":
        return v.object(shapeOf(outline, schemaOf, (schema) => v.optional(schema)));
    }
  }
  return (outline) => {
    const schema = schemaOf(outline);
    return (input) => {
      const result = v.safeParse(schema, input);
      return result.success ? passed(result.output) : failed(result.issues);
    };
  };
}

export const importers: Importers = { Valibot: async () => declarer(await import("valibot")) };
