import { refuseType } from "../engine/report.js";
import { allows } from "../metadata/keywords.js";
import { pathOf } from "../model/container.js";
import type { Node, Plan } from "../model/node.js";
import { engineRule, wordedBy } from "../model/rule.js";
import { type AnySchema, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";

const notJson = engineRule("type", "json", { expected: "json" });

const jsonTextKind = schemaKind({
  type: "string",
  valueKind: undefined,
  transforms: true,
  hasType: (value) => typeof value === "string",
  typeRule: notJson,

  walkInside:
    ({ node, children }) =>
    (text, run, parent, key) => {
      let parsed: unknown;
      try {
        parsed = JSON.parse(text as string);
      } catch {
        refuseType(run, wordedBy(node, notJson), pathOf(parent, key), text);
        return text;
      }
      return (children[0] as Plan).walk(parsed, run, parent, key);
    },

  membersFor: ({ children }) => children,
  jsonSchema: ([content = {}], _, side) =>
    side === "output" ? content : { type: "string", contentMediaType: "application/json", contentSchema: content },
  allows: ({ children }, missing, side) =>
    side === "output" && missing === "nullable" && allows(children[0] as Plan, missing, side),
  describe: ({ children }, child) => ({ encoding: "json", pipeline: [child(children[0] as Node, "pipeline", 0)] }),
});

/**
 * JSON inside a text, such as one field of a form. Text that is not JSON is a `type` violation.
 *
 * @example jsonText(object({ theme: enumOf(["light", "dark"]) }))
 */
export function jsonText<S extends AnySchema>(schema: S): Schema<Output<S>, string, ServicesOf<S>> {
  const content = nodeOf(schema, "What jsonText holds");
  // JSON has types of its own, even where the text around it comes from a form.
  return declare(jsonTextKind, [], { children: [{ ...content, coerce: !!content.coerce }] });
}
