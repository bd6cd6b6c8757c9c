import type { Group } from "../group/group.js";
import type { Catalog } from "../message/catalog.js";
import type { Wording } from "../message/render.js";
import type { Attributes, Payload, Severity } from "../result/violation.js";
import type { Node } from "../schema/node.js";

/** Everything about a violation that is known before the value is. */
export interface Rule extends Wording {
  readonly code: string;
  readonly payload: Payload;
  readonly severity: Severity;
  /** Undefined for the engine's own rules, which belong to no group. */
  readonly groups: readonly Group[] | undefined;
  /** Breaking it means that a collection has the wrong size, so that no look-up is made for its elements. */
  readonly bounds: boolean;
  /** The message in the catalog that was used last. */
  catalog: Catalog | undefined;
  text: string;
}

export function engineRule(code: string, key = "message", attributes: Attributes = {}): Rule {
  return {
    code,
    template: `{${code}.${key}}`,
    attributes: Object.freeze(attributes),
    payload: Object.freeze({}),
    severity: "error",
    kind: "any",
    messages: undefined,
    groups: undefined,
    bounds: false,
    catalog: undefined,
    text: "",
  };
}

export function typeRule({ type, values, children }: Pick<Node, "type" | "values" | "children">): Rule {
  if (values) return engineRule("type", "enum", { expected: type, allowed: values });
  if (type === "tuple") return engineRule("type", type, { expected: type, length: children.length });
  if (type === "record" || type === "variant") return engineRule("type", "object", { expected: "object" });
  return engineRule("type", ["union", "unknown", "standard"].includes(type) ? "other" : type, { expected: type });
}
