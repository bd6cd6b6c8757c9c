import { validatorThrew } from "../errors.js";
import type { Check, ComposedParts, Consequence, PatchField } from "../model/check.js";
import { type Code, joined, js, named, type Piece, Variable } from "../model/code.js";
import type { InitializedValidator } from "../model/constraint.js";
import type { Plan } from "../model/node.js";
import { applyCheck, applyChecks, seesWrongType } from "./apply.js";
import { Context } from "./context.js";
import { refuse } from "./report.js";
import { depthAt, emitRead, enter, pathAt, positionAt, type Site } from "./site.js";
import { reportResult, verdictOf } from "./verdict.js";

/** The value that checks are written for. */
interface Subject {
  readonly value: Variable;
  readonly site: Site;
  /** Writes the walk of another value. */
  readonly emitNested: (plan: Plan, value: Variable, site: Site) => Code;
}

const ruleOf = ({ rule }: Check) => named("rule", rule);

/** Leaves what a validator returns in `result`. Each has its own call site, so that V8 can inline it. */
function emitCall({ rule, validator }: Check, { value, site }: Subject): Code {
  const { isValid, takesContext } = validator as InitializedValidator;
  const context = takesContext && js`, context = new ${Context}(run, ${positionAt(site, "often")})`;
  return js`
    try {
      result = ${named(rule.code, isValid)}(${value}${context});
    } catch (error) {
      ${validatorThrew}(${rule.code}, ${pathAt(site)}, error);
    }`;
}

/** Throws for a `result` that is neither true nor false. */
const emitFault = (check: Check, { site }: Subject) => js`${verdictOf}(${ruleOf(check)}, ${pathAt(site)}, result);`;

function emitRefusal(check: Check, { value, site }: Subject): Code {
  const details = js`run, ${ruleOf(check)}, ${pathAt(site)}, ${value}`;
  return check.rule.path ? js`${reportResult}(${details}, false);` : js`${refuse}(${details});`;
}

/** Leaves a check to the code that the closure walker uses. */
const emitApply = (check: Check, { value, site }: Subject, often?: "often") => js`
    ${applyCheck}(run, ${named("check", check)}, ${value}, ${positionAt(site, often)});`;

function emitSingle(check: Check, subject: Subject): Code {
  const { value, site } = subject;
  if (check.validator?.takesContext) {
    return js`${emitCall(check, subject)}
    if (result !== true || context.notes) {
      ${reportResult}(run, ${ruleOf(check)}, ${pathAt(site)}, ${value}, result, context.notes);
    }`;
  }
  return js`${emitCall(check, subject)}
    if (result === false) ${emitRefusal(check, subject)}
    else if (result !== true) ${emitFault(check, subject)}`;
}

/** While nothing is mistyped, a condition's targets are checked in line. */
function emitCondition(check: Check, consequences: readonly Consequence[], subject: Subject): Code {
  const { value, site, emitNested } = subject;
  if (check.validator?.takesContext) return emitApply(check, subject, "often");
  const { siteOf, declaration } = enter(site, value);
  const targets = consequences.map(({ field, constraints }) => {
    const target = new Variable("target");
    return js`
    let ${target} = ${emitRead(value, field)};${emitNested(constraints as Plan, target, siteOf(field))}`;
  });
  const decision = check.emitHolds
    ? js`
      result = ${check.emitHolds(value)};`
    : emitCall(check, subject);
  return js`
    if (run.mistypedCount === 0) {${decision}
      if (result === true) {${declaration()}${targets}
      } else if (result !== false) ${emitFault(check, subject)}
    } else {${emitApply(check, subject)}
    }`;
}

/** Whether one yes or no from each part decides the check, and one violation at most comes of it. */
const isOneVerdict = ({ validator }: Check, { parts, composition, reportsAsOne }: ComposedParts) =>
  !validator &&
  (reportsAsOne || composition === "none") &&
  parts.every((part) => !part.composed && part.validator?.takesContext === false);

function emitOneVerdict(check: Check, { parts, composition }: ComposedParts, subject: Subject): Code {
  const undecided = composition === "all" ? js`true` : js`false`;
  const calls = parts.map(
    (part) => js`
    if (result === ${undecided}) {${emitCall(part, subject)}
      if (result !== true && result !== false) ${emitFault(part, subject)}
    }`,
  );
  return js`
    result = ${undecided};${calls}
    if (${composition !== "none" && js`!`}result) ${emitRefusal(check, subject)}`;
}

/** A rule of a patch runs as any other once all its fields are sent, and not at all while none is. */
function emitInPatch(check: Check, fields: readonly PatchField[], subject: Subject): Code {
  const sent = fields.map(({ name }) => js`${emitRead(subject.value, name)} !== undefined`);
  return js`
    if (${joined(sent, js` && `)}) {${emitCheck({ ...check, patchFields: undefined }, subject)}
    } else if (${joined(sent, js` || `)}) {${emitApply(check, subject)}
    }`;
}

function emitCheck(check: Check, subject: Subject): Code {
  const { deferred, patchFields, consequences, composed } = check;
  if (deferred) return emitApply(check, subject, "often");
  if (patchFields) return emitInPatch(check, patchFields, subject);
  if (consequences) return emitCondition(check, consequences, subject);
  if (!composed) return emitSingle(check, subject);
  return isOneVerdict(check, composed) ? emitOneVerdict(check, composed, subject) : emitApply(check, subject, "often");
}

/** Runs `inside`, if the value has something inside it, and then the plan's constraints on the output. */
export function emitChecks(plan: Plan, subject: Subject, inside: Code | undefined): Piece {
  if (plan.uses.length === 0) return inside;
  const { value, site } = subject;
  const { valueKind } = plan.node;
  const checks = valueKind && plan.checks[valueKind];
  if (checks && !inside) return checks.map((check) => emitCheck(check, subject));

  const before = new Variable("mistypedBefore");
  const guarded = (check: Check) => {
    const seesWrong = js`${seesWrongType}(run, ${before}, ${depthAt(site)}, ${named("check", check)})`;
    return js`
    if (run.mistypedCount === ${before} || !${seesWrong}) {${emitCheck(check, subject)}
    }`;
  };
  const chosenByValue = () => js`
    ${applyChecks}(run, ${named("plan", plan)}, ${value}, ${positionAt(site, "often")}, ${before});`;
  return js`
    const ${before} = run.mistypedCount;${inside}${checks ? checks.map(guarded) : chosenByValue()}`;
}
