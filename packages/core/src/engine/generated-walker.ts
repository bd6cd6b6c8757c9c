import { type Code, evaluate, js, named, type Piece, Variable } from "../model/code.js";
import type { Plan } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { emitChecks } from "./generated-checks.js";
import { fits, handleMismatch, isLeftToMembers, watchesNull } from "./mismatch.js";
import { refuseType, stopAtLimit } from "./report.js";
import { depthAt, enter, pathAt, positionAt, rootSite, type Site } from "./site.js";

/** V8 inlines only so much into one function, so beyond this many values a container gets its own. */
const VALUES_PER_FUNCTION = 32;

/** The rest (sets, maps, other libraries' schemas) goes to the closure walker, and comes back for its children. */
export const canGenerate = ({ node, awaitsOutput }: Plan): boolean =>
  !awaitsOutput && (!node.walkInside || !!node.emitInside);

const emitHasType = ({ node }: Plan, value: Piece) => node.emitHasType?.(value) ?? js`${node.hasType}(${value})`;

function emitFits(plan: Plan, value: Piece): Code {
  const { optional, nullable, mightTake } = plan.node;
  if (mightTake || plan.preparations.length > 0) return js`${fits}(${named("plan", plan)}, ${value})`;
  const admitted = [optional && js`${value} === undefined || `, nullable && js`${value} === null || `];
  return js`(${admitted}${emitHasType(plan, value)})`;
}

/** What follows a failed type test. An admitted null or undefined that no constraint looks at needs no call. */
function emitMismatch(plan: Plan, value: Variable, site: Site): Code {
  const { optional, nullable, beforePartial, explainType, typeRule } = plan.node;
  const isUnwatched = !watchesNull(plan);
  const usual = named("typeRule", typeRule);
  const rule = explainType ? js`${explainType}(${value}) ?? ${usual}` : usual;
  const wrongType = js`if (${value} != null) ${refuseType}(run, ${rule}, ${pathAt(site)}, ${value});
    else `;
  const unlessAbsent = optional && (isUnwatched || beforePartial) && js`if (${value} !== undefined) `;
  const unlessNull = nullable && isUnwatched && js`if (${value} !== null) `;
  const otherwise = js`${handleMismatch}(run, ${named("plan", plan)}, ${value}, ${positionAt(site)});`;
  return js`${wrongType}${unlessAbsent}${unlessNull}${otherwise}`;
}

/**
 * Generates the walk: type tests, property reads, loops and the output. Validators stay closures. It gives undefined if the
 * runtime forbids generated code.
 */
export function generatedWalker(root: Plan): Walker | undefined {
  /** The plans whose code is being written. Meeting one again means that the schema is recursive. */
  const open = new Set<Plan>();
  let valuesInlined = 0;

  function emitInside(plan: Plan, value: Variable, site: Site): Code | undefined {
    const { container, siteOf, declaration } = enter(site, value);
    open.add(plan);
    const code = plan.node.emitInside?.(plan, {
      value,
      position: () => positionAt(site),
      path: () => pathAt(site),
      container: () => js`${container()}`,
      count: (values) => js`
    if ((run.valuesLeft -= ${values}) < 0 || ${depthAt(site)} >= run.maxDepth) ${stopAtLimit}(run, ${positionAt(site)});`,
      child: (child, variable, key) => emitNested(child, variable, siteOf(key)),
      member: (member, hasItsType) => emitNested(member, value, site, hasItsType),
      fits: emitFits,
    });
    open.delete(plan);
    return code && js`${declaration()}${code}`;
  }

  /** Checks what `value` holds, and leaves the output in it. */
  function emitValue(plan: Plan, value: Variable, site: Site, hasItsType?: boolean): Code {
    valuesInlined++;
    const body = emitChecks(plan, { value, site, emitNested }, emitInside(plan, value, site));
    if (hasItsType && plan.preparations.length === 0) return js`${body}`;
    const prepared = plan.preparations.map(
      (step) => js`
    ${value} = ${named("prepare", step)}(${value});`,
    );
    const leftToMembers = [
      isLeftToMembers(plan, undefined) && js` || ${value} === undefined`,
      isLeftToMembers(plan, null) && js` || ${value} === null`,
    ];
    return js`${prepared}
    if (${plan.node.testsTypeInside ? js`${value} != null` : emitHasType(plan, value)}${leftToMembers}) {${body}
    } else ${emitMismatch(plan, value, site)}`;
  }

  function emitNested(plan: Plan, value: Variable, site: Site, hasItsType?: boolean): Code {
    const isTooLarge = plan.children.length > 0 && valuesInlined + plan.children.length > VALUES_PER_FUNCTION;
    if (canGenerate(plan) && !plan.tracksGroups && !open.has(plan) && !isTooLarge) {
      return emitValue(plan, value, site, hasItsType);
    }
    return js`
    ${value} = ${named("plan", plan)}.walk(${value}, run, ${positionAt(site, "often")});`;
  }

  const value = new Variable("value");
  return evaluate(js`function walk(${value}, run, parent, key) {
    const depth = parent === undefined ? 0 : parent.depth + 1;
    let result, context;${emitValue(root, value, rootSite)}
    return ${value};
  }`) as Walker | undefined;
}
