import { isThenable, refusePromise } from "../engine/verdict.js";
import { invalidDefinition, validatorThrew } from "../errors.js";
import type { Meta } from "../model/description.js";

export function assertFunction(method: string, given: unknown): void {
  if (typeof given !== "function") invalidDefinition(`${method} takes a function`);
}

/** The function of `defaultWith`, with its failures made the server's fault. */
export function guarded(create: () => unknown): () => unknown {
  assertFunction("defaultWith", create);
  return () => {
    let value: unknown;
    try {
      value = create();
    } catch (error) {
      validatorThrew("defaultWith", [], error);
    }
    return isThenable(value) ? refusePromise("defaultWith", [], value, "a default is sync") : value;
  };
}

export function verifiedMeta(meta: Meta): Meta {
  const { id = "A", title = "", description = "", examples = [], deprecated, ...others } = meta ?? { id: "" };
  // What an id may be is what OpenAPI allows for a component, and a reference can hold unescaped.
  const isSound = /^[a-z][\w.-]*$/i.test(id) && [id, title, description].every((text) => typeof text === "string");
  if (!isSound || !Array.isArray(examples) || Object.keys(others).length > 0) {
    invalidDefinition("meta takes { id, title, description, examples, deprecated }; an id is a name such as Address");
  }
  return meta;
}
