import type { Catalog } from "../message/catalog.js";
import { engineMessages } from "../message/engine-messages.js";
import type { Wording } from "../message/render.js";
import type { Path } from "../result/path.js";
import type { Attributes, Payload, Severity } from "../result/violation.js";
import type { Kind } from "../value/kind.js";
import type { ConstraintUse } from "./constraint.js";
import type { Group } from "./group.js";

/** Everything about a violation that is known before the value is. */
export interface Rule extends Wording {
  readonly payload: Payload;
  readonly severity: Severity;
  /** Undefined for the engine's own rules, which belong to no group. */
  readonly groups: readonly Group[] | undefined;
  /** Where the violation goes, relative to the value. */
  readonly path: Path | undefined;
  /** If it is broken, no look-up is made for what is inside the value. */
  guardsContents: boolean;
  /** The message, as it was last rendered, and the catalog that it came from. */
  lastMessage: string;
  lastCatalog: Catalog | null;
}

/** Every rule is made here, so that the code that reports sees one shape. */
const createRule = (
  code: string,
  template: string,
  {
    attributes,
    payload,
    groups,
    path,
    definition,
    message,
  }: Pick<ConstraintUse, "attributes" | "payload"> & Partial<ConstraintUse>,
  kind: Kind,
  fields?: Wording["fields"],
): Rule => ({
  code,
  template,
  isOwnTemplate: message !== undefined,
  attributes,
  payload,
  severity: payload.severity ?? "error",
  kind,
  messages: definition ? definition.messages : engineMessages,
  fields,
  groups,
  path,
  guardsContents: !!definition?.guardsContents,
  lastMessage: "",
  lastCatalog: null,
});

/** The rule that a constraint reports for a value of this kind. `titleOf` knows that value's fields. */
export function constraintRule(
  use: ConstraintUse,
  kind: Kind | "null",
  titleOf: (field: string) => string | undefined = () => undefined,
): Rule {
  const { definition, message = definition.message, fieldAttributes } = use;
  const fields = fieldAttributes.length > 0 ? { attributes: fieldAttributes, titleOf } : undefined;
  return createRule(definition.name, message, use, kind === "null" ? "any" : kind, fields);
}

/** A rule that belongs to no constraint. Its message has the key `<code>.<key>`. */
export const engineRule = (code: string, key = "message", attributes: Attributes = {}): Rule =>
  createRule(code, `{${code}.${key}}`, { attributes: Object.freeze(attributes), payload: Object.freeze({}) }, "any");

/** A `type` rule in the words of `.typeMessage()`, if the schema has any. */
export const wordedBy = ({ typeMessage }: { readonly typeMessage?: string | undefined }, rule: Rule): Rule =>
  typeMessage === undefined ? rule : { ...rule, template: typeMessage, isOwnTemplate: true, lastCatalog: null };
