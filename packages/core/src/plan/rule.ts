import type { Use } from "../constraint/constraint.js";
import type { Group } from "../group/group.js";
import type { Catalog } from "../message/catalog.js";
import type { Wording } from "../message/render.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload, Severity } from "../result/violation.js";
import type { Kind } from "../value/kind.js";

/** Everything about a violation that is known before the value is. */
export interface Rule extends Wording {
  readonly code: string;
  readonly payload: Payload;
  readonly severity: Severity;
  /** Undefined for the engine's own rules, which belong to no group. */
  readonly groups: readonly Group[] | undefined;
  /** Where the violation goes, relative to the value. */
  readonly path: Path | undefined;
  /** Breaking it means that a collection has the wrong size, so that no look-up is made for its elements. */
  bounds: boolean;
  /** The message in the catalog that was used last. */
  catalog: Catalog | null;
  text: string;
}

/** Every rule is made here, so that the code that reports sees one shape. */
export const ruleOf = (
  code: string,
  template: string,
  { attributes, payload, groups, path, definition }: Pick<Use, "attributes" | "payload"> & Partial<Use>,
  kind: Kind | "null",
): Rule => ({
  code,
  template,
  attributes,
  payload,
  severity: payload.severity ?? "error",
  kind: kind === "null" ? "any" : kind,
  messages: definition?.messages,
  groups,
  path,
  bounds: code === "size",
  catalog: null,
  text: "",
});

export const engineRule = (code: string, key = "message", attributes: Attributes = {}): Rule =>
  ruleOf(code, `{${code}.${key}}`, { attributes: Object.freeze(attributes), payload: Object.freeze({}) }, "any");
