import { type Code, evaluate, joined, js, named, type Piece, Variable } from "../model/code.js";
import type { Emitter } from "../model/emitter.js";
import type { Plan } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { read } from "../value/property.js";
import { closureWalker } from "./closure-walker.js";
import { ANSWERED, emitAllPass, emitOutputChecks, positionOf, type Subject } from "./generated-checks.js";
import { fits, handleMismatch, isLeftToMembers, watchesNull } from "./mismatch.js";
import { stopAtLimit } from "./report.js";
import { mayLoseRequiredValue } from "./required-output.js";
import { resumeValue, rethrow } from "./resume.js";
import { hasScope } from "./scope.js";

/** The rest (sets, maps, other libraries' schemas) stays with the closure walker, whose children may have code. */
export const canGenerate = (plan: Plan): boolean =>
  !plan.awaitsOutput && !mayLoseRequiredValue(plan) && (!plan.node.walkInside || !!plan.node.emitInside);

/** The checks of a plain value: one with nothing inside it, whose validators do not depend on its kind. */
const checksIfPlain = ({ node, uses, checksOfItsKind }: Plan) =>
  node.walkInside ? undefined : uses.length === 0 ? [] : checksOfItsKind;

const emitHasType = ({ node }: Plan, value: Piece) => node.emitHasType?.(value) ?? js`${node.hasType}(${value})`;

function emitFits(plan: Plan, value: Piece): Code {
  const { optional, nullable, mightTake } = plan.node;
  if (mightTake || plan.preparations.length > 0) return js`${fits}(${named("plan", plan)}, ${value})`;
  const admitted = [optional && js`${value} === undefined || `, nullable && js`${value} === null || `];
  return js`(${admitted}${emitHasType(plan, value)})`;
}

const emitPreparations = ({ preparations }: Plan, value: Variable) =>
  preparations.map(
    (step) => js`
    ${value} = ${named("prepare", step)}(${value});`,
  );

/** The start of a test: whether the value is a null or undefined that is admitted, and that no constraint looks at. */
function emitPassesAsMissing(plan: Plan, value: Variable): Piece {
  const { optional, nullable, beforePartial } = plan.node;
  const isUnwatched = !watchesNull(plan);
  return [
    optional && (isUnwatched || beforePartial) && js`${value} === undefined || `,
    nullable && isUnwatched && js`${value} === null || `,
  ];
}

/** One test, and one call for whatever does not pass it. */
function emitPlain(plan: Plan, subject: Subject, holder: Variable): Code | undefined {
  const { value, key } = subject;
  const checks = checksIfPlain(plan);
  if (!checks) return undefined;
  const passes = js`${emitPassesAsMissing(plan, value)}${emitHasType(plan, value)}${emitAllPass(checks, subject)}`;
  // The closures make a container of their own, so that V8 need not allocate `container` for values that pass.
  const position = key === undefined ? js`parent, key, undefined, undefined` : js`parent, key, ${holder}, ${key}`;
  const given = js`run, ${named("plan", plan)}, ${value}, ${position}`;
  const test =
    checks.length === 0
      ? js`if (!(${passes})) ${resumeValue}(${given});`
      : js`if (${passes}) asked = undefined;
    else ${resumeValue}(${given}, ${ANSWERED});`;
  return js`${emitPreparations(plan, value)}
    ${test}`;
}

const blamingValidator = (body: Code) => js`
    let asked, at, answer, context;
    try {${body}
    } catch (error) {
      ${rethrow}(error, asked, parent, key, at);
    }`;

/** V8 inlines only so much into one function, so beyond this many values a container gets its own. */
const VALUES_PER_FUNCTION = 32;

/** Generates the walk of a plan, and of what fits into its function. It gives undefined if the runtime forbids that. */
export function generatedWalker(root: Plan): Walker | undefined {
  const fieldsRead = new Set<string>();
  let values = 0;

  function emitRead(object: Piece, key: string): Code {
    if (key in Object.prototype) return js`${read}(${object}, ${key})`;
    fieldsRead.add(key);
    return js`${object}[${key}]`;
  }

  /** Checks a value at `parent, key` that has something inside it, and leaves the output in its variable. */
  function emitWithInside(plan: Plan, value: Variable): Code {
    values += plan.children.length;
    const emitter: Emitter<Plan> = {
      value,
      enter: (count) => js`
    const container = { parent, key, value: ${value}, depth: parent === undefined ? 0 : parent.depth + 1 };
    if ((run.valuesLeft -= ${count}) < 0 || container.depth >= run.maxDepth) ${stopAtLimit}(run, parent, key);`,
      read: emitRead,
      child: (child, variable, key) => emitValue(child, { value: variable, key }, value),
      member: (member) => emitValue(member, { value }, value),
      fits: emitFits,
    };
    const hasType = plan.node.testsTypeInside ? js`${value} != null` : emitHasType(plan, value);
    const leftToMembers = [
      isLeftToMembers(plan, undefined) && js` || ${value} === undefined`,
      isLeftToMembers(plan, null) && js` || ${value} === null`,
    ];
    return js`${emitPreparations(plan, value)}
    if (${hasType}${leftToMembers}) {
    const mistypedBefore = run.mistypedCount;${plan.node.emitInside?.(plan, emitter)}${plan.uses.length > 0 && emitOutputChecks(plan, emitter)}
    } else if (!(${emitPassesAsMissing(plan, value)}false)) ${handleMismatch}(run, ${named("plan", plan)}, ${value}, parent, key);`;
  }

  function emitValue(plan: Plan, subject: Subject, holder: Variable): Code {
    const { value, key } = subject;
    const plain = !hasScope(plan) && emitPlain(plan, subject, holder);
    if (plain) return plain;
    if (!canGenerate(plan) || hasScope(plan) || plan.recurs || values + plan.children.length > VALUES_PER_FUNCTION) {
      return js`
    ${value} = ${named("plan", plan)}.walk(${value}, run, ${positionOf(subject)});`;
    }
    if (key === undefined) return emitWithInside(plan, value);
    return js`
    {
    const parent = container, key = ${key};${blamingValidator(emitWithInside(plan, value))}
    }`;
  }

  const value = new Variable("value");
  const body = blamingValidator(emitPlain(root, { value }, value) ?? emitWithInside(root, value));
  // V8 folds these tests away, and undoes that if `Object.prototype` ever gains one of the keys.
  const isInherited = [...fieldsRead].map((key) => js`${key} in ${named("inherited", Object.prototype)}`);
  const unlessPolluted =
    fieldsRead.size > 0 &&
    js`
    if (${joined(isInherited, js` || `)}) return ${closureWalker}(${named("plan", root)})(${value}, run, parent, key);`;
  return evaluate(js`function walk(${value}, run, parent, key) {${unlessPolluted}${body}
    return ${value};
  }`) as Walker | undefined;
}
