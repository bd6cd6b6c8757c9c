import type * as ArkType from "arktype";
import { failed, passed } from "../../contender.js";
import type { Declare, Importers } from "../library.js";
import type { Outline } from "../outlines.js";

function declarer({ type }: typeof ArkType): Declare {
  // Definitions, so that a request's schema is parsed as a whole, as it is when written by hand.
  function definitionOf(outline: Outline): unknown {
    switch (outline.kind) {
      case "boolean":
        return "boolean";
      case "email":
        return "string.email";
      case "uuid":
        return "string.uuid";
      case "date":
        return "string.date.iso";
      case "text":
        return `${outline.min} <= string <= ${outline.max}`;
      case "integer":
        return `${outline.min} <= number.integer <= ${outline.max}`;
      case "number":
        return `${outline.min} <= number <= ${outline.max}`;
      case "pattern":
        return outline.regex;
      case "choice":
        return ["===", ...outline.values];
      case "list":
        return [[definitionOf(outline.item), "[]"], "&", `unknown[] <= ${outline.max}`];
      case "object":
        return Object.fromEntries(
          outline.fields.map(({ name, optional, value }) => [optional ? `${name}?` : name, definitionOf(value)]),
        );
    }
  }
  return (outline) => {
    const schema = type.raw(definitionOf(outline));
    return (input) => {
      const result = schema(input);
      return result instanceof type.errors ? failed([...result]) : passed(result);
    };
  };
}

/** ArkType returns its input, where the others return a copy without unknown keys. */
export const importers: Importers = { ArkType: async () => declarer(await import("arktype")) };
