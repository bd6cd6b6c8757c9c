import { type BoundValidator, type Composition, type Use, validatorFor } from "../constraint/constraint.js";
import { type Apply, type Check, checkOf, isPlain, plainValidator } from "../plan/check.js";
import type { Plan } from "../plan/plan.js";
import type { Kind } from "../value/kind.js";
import { call, type Finding, type Outcome, reportFindings } from "./call.js";
import { subjectOf } from "./patch.js";

/** Whether the use can judge a value of this kind. Where not all parts have to pass, one that can is enough. */
export function canCheck(use: Use, kind: Kind | "null"): boolean {
  const { validatedBy, composition } = use.definition;
  const able = use.parts.filter((part) => canCheck(part, kind)).length;
  return (
    (!validatedBy || !!validatorFor(use, kind)) && (able === use.parts.length || (composition !== "all" && able > 0))
  );
}

export const isAsyncCheck = ({ validator, composed }: Check): boolean =>
  (!!validator && validator.mode !== "sync") || !!composed?.parts.some(isAsyncCheck);

/**
 * Works out a composed constraint from its validators' outcomes. If `ask` has no outcome yet for an async
 * validator, that validator's check is returned, and the caller tries again once it has answered.
 */
export function judge(check: Check, ask: (check: Check) => Outcome | undefined): Finding[] | Check {
  const { rule } = check;
  const { parts = [], composition, single } = check.composed ?? {};
  let findings: Finding[] = [];
  for (const part of parts) {
    const found = judge(part, ask);
    if (!Array.isArray(found)) return found;
    if (found.length === 0 && composition !== "all") {
      findings = composition === "none" ? [[rule]] : [];
      break;
    }
    if (composition !== "none") findings.push(...found);
    if (single && composition === "all" && found.length > 0) break;
  }
  if (findings.length > 0 && (single || composition === "none")) return [[rule]];
  const own = !check.validator || ask(check);
  if (own === undefined) return check;
  return own === true ? findings : [...findings, own ? [rule, own] : [rule]];
}

const apply: Apply = (run, check, value, up, key) => {
  const subject = subjectOf(run, check, value);
  const findings = subject ? judge(check, (part) => call(run, part, subject.value, up, key)) : [];
  reportFindings(run, findings as Finding[], value, up, key);
};

/** Parts that all have to pass, and report for themselves, become checks of their own. */
function flatten(check: Check): Check[] {
  const { composed, ...own } = check;
  if (!composed) return check.validator ? [check] : [];
  if (composed.single || composed.composition !== "all") return [check];
  own.rule.bounds = false;
  return [...composed.parts, own].flatMap(flatten);
}

/** Each part takes a frame of the call stack, and V8 would not inline many anyway. */
const FUSED_PARTS = 8;

/** Plain parts that give one verdict between them make one validator, which the walkers call as any other. */
function fuse(parts: readonly Check[], composition: Composition): BoundValidator {
  const test = parts
    .map(({ validator }) => (validator as BoundValidator).test)
    .reduce((a, b) => (composition === "all" ? (value) => a(value) && b(value) : (value) => a(value) || b(value)));
  return plainValidator(composition === "none" ? (value) => !test(value) : test);
}

export function checksOf(outer: Use, kind: Kind | "null", plan: Plan): Check[] | undefined {
  const { groups, payload } = outer;
  const isNull = kind === "null";
  const build = (use: Use, outerReads: Use["reads"]): Check => {
    const { composition, validatedBy, checksNull, reportAsSingleViolation } = use.definition;
    const validator = isNull && !checksNull ? undefined : validatorFor(use, isNull ? (plan.node.kind ?? kind) : kind);
    const reads = use.reads ?? outerReads;
    const check = checkOf({ ...use, groups, payload, reads }, kind, validator);
    const parts = (isNull && composition !== "all" ? [] : use.parts)
      .filter((part) => canCheck(part, kind))
      .map((part) => build(part, reads))
      .filter((part) => !isNull || part.validator || part.composed);
    if (parts.length === 0) return check;
    const single = !!reportAsSingleViolation || (use.message !== undefined && !validatedBy);
    // Nobody can tell which part failed, so the cheap ones go first.
    if (single) parts.sort((a, b) => +isAsyncCheck(a) - +isAsyncCheck(b));
    check.rule.bounds ||= parts.some(({ rule }) => rule.bounds);
    if (!validator && (single || composition === "none") && parts.length <= FUSED_PARTS && parts.every(isPlain)) {
      return { ...check, validator: fuse(parts, composition) };
    }
    return { ...check, composed: { parts, composition, single } };
  };
  if (!canCheck(outer, kind)) return undefined;
  return flatten(build(outer, undefined)).map((check) => {
    if (outer.patch && !isNull) return { ...check, apply, patch: { plan, fields: outer.reads ?? [] } };
    return check.composed ? { ...check, apply } : check;
  });
}
