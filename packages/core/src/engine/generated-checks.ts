// While a validator runs, `asked` holds its check, and `at` the key of the value, unless that is the container itself.
// What it returns goes in `answer`. So one `try` serves a whole container, and one call every way in which a value can fail.
import type { Check, PlannedCondition } from "../model/check.js";
import { type Code, joined, js, named, type Piece, type Variable } from "../model/code.js";
import type { InitializedValidator } from "../model/constraint.js";
import type { Emitter } from "../model/emitter.js";
import type { Plan } from "../model/node.js";
import { applyCheck, applyChecks, applyToOutput } from "./apply.js";
import { Context } from "./context.js";
import { resumeCheck } from "./resume.js";

/** A value, and its key in `container`. Without a key it is at `parent, key`. */
export interface Subject {
  readonly value: Variable;
  readonly key?: Piece;
}

export const positionOf = ({ key }: Subject): Code => (key === undefined ? js`parent, key` : js`container, ${key}`);

/** The last arguments of a call that resumes. The very last only says that no validator is running any more. */
export const ANSWERED = js`asked, answer, context, asked = undefined`;

/** Calls a validator, and is its answer. Each has its own call site, so that V8 can inline it. */
function emitAnswer(check: Check, subject: Subject): Code {
  const { isValid, takesContext } = check.validator as InitializedValidator;
  const context = takesContext && js`, context = new ${Context}(run, ${positionOf(subject)})`;
  return js`(at = ${subject.key ?? js`undefined`}, asked = ${named("check", check)}, answer = ${named(check.rule.code, isValid)}(${subject.value}${context}))`;
}

/** Whether a check passes, if that takes no more than validators that all say yes, and one violation at most comes of it. */
function emitPasses(check: Check, subject: Subject): Piece {
  const { composed, validator, deferred, condition } = check;
  if (deferred || condition) return undefined;
  if (!composed) return js`${emitAnswer(check, subject)} === true${validator?.takesContext && js` && !context.notes`}`;
  // Parts that all have to pass and report for themselves have become checks of their own.
  const { parts, composition } = composed;
  const isPlain =
    !validator && composition === "all" && parts.every((part) => !part.composed && !part.validator?.takesContext);
  return isPlain
    ? joined(
        parts.map((part) => emitPasses(part, subject)),
        js` && `,
      )
    : undefined;
}

const argumentsOf = (check: Check, subject: Subject) =>
  js`run, ${named("check", check)}, ${subject.value}, ${positionOf(subject)}`;

/** What to add to a plain value's type test. A check that takes more than a call reports for itself. */
export const emitAllPass = (checks: readonly Check[], subject: Subject): Piece =>
  checks.map(
    (check) =>
      js` && ${emitPasses(check, subject) ?? js`(asked = undefined, ${applyCheck}(${argumentsOf(check, subject)}), true)`}`,
  );

/** Runs a plan's constraints on the output of a value that has something inside it. */
export function emitOutputChecks(plan: Plan, emitter: Emitter<Plan>): Piece {
  const { value, read } = emitter;
  const checks = plan.checksOfItsKind;
  if (!checks) {
    return js`
    ${applyChecks}(run, ${named("plan", plan)}, ${value}, parent, key, mistypedBefore);`;
  }
  return checks.map((check) => {
    const given = argumentsOf(check, { value });
    const byClosures = js`${applyToOutput}(${given}, mistypedBefore);`;
    const passes = emitPasses(check, { value });
    const inLine = passes
      ? js`if (${passes}) asked = undefined;
    else ${resumeCheck}(${given}, ${ANSWERED});`
      : !check.deferred && (check.condition as PlannedCondition<Plan> | undefined)?.emit(emitter);
    if (!inLine) {
      return js`
    ${byClosures}`;
    }
    // A rule of a patch runs as any other once all its fields are sent, and not at all while none is.
    const absent = check.patchFields?.map(({ name }) => js`${read(value, name)} === undefined`);
    return js`
    ${absent && js`if (${joined(absent, js` && `)}) {} else `}if (run.mistypedCount !== mistypedBefore${absent?.map((test) => js` || ${test}`)}) ${byClosures}
    else ${inLine}`;
  });
}
