import { validatorThrew } from "../errors.js";
import type { Check, ComposedParts, PatchField } from "../model/check.js";
import { type Code, joined, js, type Piece, Variable } from "../model/code.js";
import type { InitializedValidator } from "../model/constraint.js";
import type { Plan } from "../model/node.js";
import { applyCheck, applyChecks, seesWrongType } from "./apply.js";
import { applyConsequences } from "./condition.js";
import { Context } from "./context.js";
import { refuse } from "./report.js";
import { depthAt, emitRead, pathAt, positionAt, type Site } from "./site.js";
import { reportResult, verdictOf } from "./verdict.js";

/** Leaves what a validator returns in `result`. Each has its own call site, so that V8 can inline it. */
function emitCall({ rule, validator }: Check, value: Variable, site: Site): Code {
  const { isValid, takesContext } = validator as InitializedValidator;
  const context = takesContext && js`, context = new ${Context}(run, ${positionAt(site, "often")})`;
  return js`
    try {
      result = ${isValid}(${value}${context});
    } catch (error) {
      ${validatorThrew}(${rule.code}, ${pathAt(site)}, error);
    }`;
}

/** Holds `result` to the contract of a validator that has no context. */
const emitAssertBoolean = ({ rule }: Check, site: Site) => js`${verdictOf}(${rule}, ${pathAt(site)}, result);`;

function emitSingle(check: Check, value: Variable, site: Site): Code {
  const { rule, validator } = check;
  if (!validator?.takesContext && !rule.path) {
    return js`${emitCall(check, value, site)}
    if (result === false) ${refuse}(run, ${rule}, ${pathAt(site)}, ${value});
    else if (result !== true) ${emitAssertBoolean(check, site)}`;
  }
  const notes = validator?.takesContext ? js`context.notes` : js`undefined`;
  return js`${emitCall(check, value, site)}
    if (result !== true || ${notes}) ${reportResult}(run, ${rule}, ${pathAt(site)}, ${value}, result, ${notes});`;
}

function emitCondition(check: Check, value: Variable, site: Site): Code {
  const notes = check.validator?.takesContext && js`, context.notes`;
  return js`${emitCall(check, value, site)}
    if (typeof result !== "boolean"${notes && js` || context.notes`}) result = ${verdictOf}(${check.rule}, ${pathAt(site)}, result${notes});
    if (result === true) ${applyConsequences}(run, ${check}.consequences, ${value}, ${positionAt(site)});`;
}

/** Whether one yes or no from each part decides the check, and one violation at most comes of it. */
const isOneVerdict = ({ validator }: Check, { parts, composition, reportsAsOne }: ComposedParts) =>
  !validator &&
  (reportsAsOne || composition === "none") &&
  parts.every((part) => !part.composed && part.validator?.takesContext === false);

function emitOneVerdict({ rule }: Check, { parts, composition }: ComposedParts, value: Variable, site: Site): Code {
  const undecided = composition === "all" ? js`true` : js`false`;
  const calls = parts.map(
    (part) => js`
    if (result === ${undecided}) {${emitCall(part, value, site)}
      if (result !== true && result !== false) ${emitAssertBoolean(part, site)}
    }`,
  );
  return js`
    result = ${undecided};${calls}
    if (result === ${composition === "none" ? js`true` : js`false`}) {
      ${reportResult}(run, ${rule}, ${pathAt(site)}, ${value}, false);
    }`;
}

const emitApply = (check: Check, value: Variable, site: Site, often?: "often") => js`
    ${applyCheck}(run, ${check}, ${value}, ${positionAt(site, often)});`;

/** A rule of a patch runs as any other once all its fields are sent, and not at all while none is. */
function emitInPatch(check: Check, fields: readonly PatchField[], value: Variable, site: Site): Code {
  const sent = fields.map(({ name }) => js`${emitRead(value, name)} !== undefined`);
  return js`
    if (${joined(sent, js` && `)}) {${emitCheck({ ...check, patchFields: undefined }, value, site)}
    } else if (${joined(sent, js` || `)}) {${emitApply(check, value, site)}
    }`;
}

function emitCheck(check: Check, value: Variable, site: Site): Code {
  const { deferred, patchFields, composed } = check;
  if (deferred) return emitApply(check, value, site, "often");
  if (patchFields) return emitInPatch(check, patchFields, value, site);
  if (check.consequences) return emitCondition(check, value, site);
  if (!composed) return emitSingle(check, value, site);
  if (isOneVerdict(check, composed)) return emitOneVerdict(check, composed, value, site);
  return emitApply(check, value, site, "often");
}

/** Runs `inside`, if the value has something inside it, and then the plan's constraints on what that leaves in `value`. */
export function emitChecks(plan: Plan, value: Variable, site: Site, inside: Code | undefined): Piece {
  if (plan.uses.length === 0) return inside;
  const { valueKind } = plan.node;
  const checks = valueKind && plan.checks[valueKind];
  if (checks && !inside) return checks.map((check) => emitCheck(check, value, site));

  const before = new Variable("mistypedBefore");
  const guarded = (check: Check) => js`
    if (run.mistypedCount === ${before} || !${seesWrongType}(run, ${before}, ${depthAt(site)}, ${check})) {
      ${emitCheck(check, value, site)}
    }`;
  const chosenByValue = () => js`
    ${applyChecks}(run, ${plan}, ${value}, ${positionAt(site, "often")}, ${before});`;
  return js`
    const ${before} = run.mistypedCount;${inside}${checks ? checks.map(guarded) : chosenByValue()}`;
}
