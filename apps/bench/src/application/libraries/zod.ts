import type * as Zod from "zod";
import { failed, passed } from "../../contender.js";
import { type Declare, type Importers, shapeOf } from "../library.js";
import type { Outline } from "../outlines.js";

function declarer(z: typeof Zod, finish: (schema: Zod.ZodType) => Zod.ZodType): Declare {
  function schemaOf(outline: Outline): Zod.ZodType {
    switch (outline.kind) {
      case "boolean":
        return z.boolean();
      case "email":
        return z.email();
      case "uuid":
        return z.uuid();
      case "date":
        return z.iso.date();
      case "text":
        return z.string().min(outline.min).max(outline.max);
      case "integer":
        return z.int().min(outline.min).max(outline.max);
      case "number":
        return z.number().min(outline.min).max(outline.max);
      case "pattern":
        return z.string().regex(outline.regex);
      case "choice":
        return z.enum(outline.values);
      case "list":
        return z.array(schemaOf(outline.item)).max(outline.max);
      case "object":
        return z.object(shapeOf(outline, schemaOf, (schema) => schema.optional()));
    }
  }
  return (outline) => {
    const schema = finish(schemaOf(outline));
    return (input) => {
      const result = schema.safeParse(input);
      return result.success ? passed(result.data) : failed(result.error.issues);
    };
  };
}

export const importers: Importers = {
  Zod: async () => declarer(await import("zod"), (schema) => schema),
  async "Zod, compiled"() {
    const z = await import("zod");
    return declarer(z, (schema) => z.compile(schema));
  },
};
