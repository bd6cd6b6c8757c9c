import { type BoundValidator, type Composition, canCheck, type Use, validatorFor } from "../constraint/constraint.js";
import type { Path } from "../result/path.js";
import type { Kind } from "../value/kind.js";
import type { Plan } from "./plan.js";
import type { Rule } from "./rule.js";

/** A constraint, ready to run on one kind of value. */
export interface Check extends Rule {
  readonly validator: BoundValidator | undefined;
  /** Empty unless the verdict depends on the parts together; other parts become checks of their own. */
  readonly parts: readonly Check[];
  readonly composition: Composition;
  readonly single: boolean;
  readonly async: boolean;
  readonly reads: readonly string[] | undefined;
  readonly path: Path;
  /** For a rule kept by `.partial()`: the object, and all the fields that the rule reads. */
  readonly patch: { readonly plan: Plan; readonly fields: readonly string[] } | undefined;
  /** It runs after the walk: it is async, or waits for a step of a sequence or for an async value. */
  deferred: boolean;
}

function flatten(check: Check): Check[] {
  if (check.parts.length > 0 && (check.single || check.composition !== "all")) return [check];
  const { validator } = check;
  if (validator && check.parts.length === 0) return [check];
  const own = validator ? [{ ...check, parts: [], async: validator.mode !== "sync", bounds: false }] : [];
  return [...check.parts.flatMap(flatten), ...own];
}

/** The checks that a use makes on a value of a kind, or undefined if it has no validator for that kind. */
export function checksOf(outer: Use, plan: Plan, kind: Kind | "null", waits: boolean): Check[] | undefined {
  const build = (use: Use, outerReads: Use["reads"]): Check => {
    const { name, composition, validatedBy, checksNull, reportAsSingleViolation, messages } = use.definition;
    const validator =
      kind === "null" && !checksNull ? undefined : validatorFor(use, kind === "null" ? (plan.kind ?? kind) : kind);
    const reads = use.reads ?? outerReads;
    const parts = (kind === "null" && composition !== "all" ? [] : use.parts)
      .filter((part) => canCheck(part, kind))
      .map((part) => build(part, reads))
      .filter((part) => kind !== "null" || part.validator || part.parts.length > 0);
    const single = !!reportAsSingleViolation || (use.message !== undefined && !validatedBy);
    // Nobody can tell which part failed, so the cheap ones go first.
    if (single) parts.sort((a, b) => +a.async - +b.async);
    return {
      code: name,
      template: use.message ?? use.definition.message,
      attributes: use.attributes,
      payload: outer.payload,
      severity: outer.payload.severity ?? "error",
      kind: kind === "null" ? "any" : kind,
      messages,
      groups: outer.groups,
      bounds: name === "size" || parts.some((part) => part.bounds),
      catalog: undefined,
      text: "",
      validator,
      parts,
      composition,
      single,
      async: (!!validator && validator.mode !== "sync") || parts.some((part) => part.async),
      reads,
      path: use.path ?? [],
      patch: outer.patch && kind !== "null" ? { plan, fields: outer.reads ?? [] } : undefined,
      deferred: false,
    };
  };
  if (!canCheck(outer, kind)) return undefined;
  const checks = flatten(build(outer, undefined));
  for (const check of checks) check.deferred = waits || check.async;
  return checks;
}
