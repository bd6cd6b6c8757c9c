import type { Schema } from "@proviso/core";
import { failed, passed } from "../../contender.js";
import type { Core } from "../../loads/load.js";
import { type Declare, type Importers, shapeOf } from "../library.js";
import type { Outline } from "../outlines.js";

function declarer(p: Core, validate: Core["validate"]): Declare {
  function schemaOf(outline: Outline): Schema<unknown> {
    switch (outline.kind) {
      case "boolean":
        return p.boolean();
      case "email":
        return p.string(p.email());
      case "uuid":
        return p.string(p.uuid());
      case "date":
        return p.string(p.isoDate());
      case "text":
        return p.string(p.size({ min: outline.min, max: outline.max }));
      case "integer":
        return p.integer(p.range({ min: outline.min, max: outline.max }));
      case "number":
        return p.number(p.range({ min: outline.min, max: outline.max }));
      case "pattern":
        return p.string(p.pattern(outline.regex));
      case "choice":
        return p.enumOf(outline.values);
      case "list":
        return p.array(schemaOf(outline.item), p.size({ max: outline.max }));
      case "object":
        return p.object(shapeOf(outline, schemaOf, (schema) => schema.optional()));
    }
  }
  return (outline) => {
    const schema = schemaOf(outline);
    return (input) => {
      const result = validate(schema, input);
      return result.valid ? passed(result.value) : failed(result.violations);
    };
  };
}

export const importers: Importers = {
  async Proviso(core) {
    const p: Core = await import(core);
    return declarer(p, p.validate);
  },
  async "Proviso, codegen: false"(core) {
    const p: Core = await import(core);
    return declarer(p, p.createValidator({ codegen: false }).validate);
  },
};
