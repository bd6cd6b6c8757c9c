import { crash } from "../errors.js";
import type { Check } from "../plan/check.js";
import type { Plan } from "../plan/plan.js";
import { applyCheck, mismatch, seesWrongType } from "./apply.js";
import { pathOf } from "./place.js";
import { exhaust, reportMistyped } from "./report.js";
import { joined, js, type Piece, type Source, Unit } from "./source.js";
import type { Walker } from "./walk.js";

/** What a container's type writes its part of the walk with. */
export interface Scope {
  readonly unit: Unit;
  /** Charges for this many values. It comes before any is looked at. */
  readonly charge: (count: Piece) => Source;
  /** Checks the variable `x`, which holds the value at `key`, and leaves the output in it. */
  readonly child: (plan: Plan, x: Source, key: Piece) => Source;
  /** The container's Place. */
  readonly place: () => Source;
}

/** Where the code for a value stands, relative to the function's own `up, key`. */
interface Site {
  readonly path: readonly Piece[];
  readonly key: Piece;
  /** The container's Place. Valid input pays for it only if some code asks for it as `hot`. */
  readonly up: (hot?: boolean) => Source;
  readonly ancestors: readonly Plan[];
}

/** V8 inlines only so much into one function, so beyond this many values a container gets its own. */
const VALUES_PER_FUNCTION = 32;

/** The rest (unions, records, patches, async values) goes to the closure walker, and comes back for its children. */
export const canGenerate = ({ node, finish, patch }: Plan): boolean =>
  !!node.kind && !finish && !patch && (!node.inside || !!node.emitInside);

/** Generates the walk: type tests, property reads, loops and the output. Validators stay closures. */
export function generatedWalker(root: Plan): Walker {
  const unit = new Unit();
  const ref = (value: unknown) => unit.refer(value);
  const pathAt = ({ path }: Site) =>
    js`(up===undefined?[${joined(path, js`,`)}]:${ref(pathOf)}(up,key,[${joined(path, js`,`)}]))`;
  let values = 0;

  function emitCheck(check: Check, x: Source, site: Site): Source {
    const { rule, validator } = check;
    if (!validator || check.apply) return js`${ref(applyCheck)}(run,${ref(check)},${x},${site.up(true)},${site.key});`;
    const { test, Context, conclude } = validator;
    const context = Context ? js`c=new ${ref(Context)}(run,${site.up(true)},${site.key})` : [];
    return js`try{t=${ref(test)}(${x},${context})}catch(e){${ref(crash)}(${ref(rule.code)},${pathAt(site)},e)}
if(t!==true${Context ? js`||c.notes` : []})${ref(conclude)}(run,${ref(rule)},${pathAt(site)},${x},t,${Context ? js`c.notes` : js`undefined`});`;
  }

  function emitContainer(plan: Plan, x: Source, site: Site, checks: readonly Check[]): Source {
    const [place, output, mark] = [unit.name(), unit.name(), unit.name()];
    const depth = js`d+${site.path.length}`;
    const create = (hot?: boolean) => js`{up:${site.up(hot)},key:${site.key},value:${x},depth:${depth}}`;
    let needed = false;
    const up = (hot?: boolean) => {
      needed ||= !!hot;
      return hot ? place : create();
    };
    const body = plan.node.emitInside?.(plan, x, output, {
      unit,
      charge: (count) =>
        js`if((run.values-=${count})<0||${depth}>=run.maxDepth)${ref(exhaust)}(run,${site.up()},${site.key});`,
      child: (child, name, key) =>
        emitValue(child, name, { path: [...site.path, key], key, up, ancestors: [...site.ancestors, plan] }),
      place: () => up(true),
    }) as Source;
    const guarded = checks.map(
      (check) =>
        js`if(run.mistyped===${mark}||!${ref(seesWrongType)}(run,${mark},${depth},${ref(check)})){${emitCheck(check, x, site)}}`,
    );
    return js`const ${mark}=run.mistyped${needed ? js`,${place}=${create(true)}` : []};${body}${x}=${output};${guarded}`;
  }

  /** Checks the variable `x`, and leaves the output in it. */
  function emitValue(plan: Plan, x: Source, site: Site): Source {
    const { node, prepare } = plan;
    const isApart =
      site.ancestors.includes(plan) || (node.inside && values + node.children.length > VALUES_PER_FUNCTION);
    if (site.path.length > 0 && (isApart || !canGenerate(plan) || plan.around)) {
      return js`${x}=${ref(plan)}.walk(${x},run,${site.up(true)},${site.key});`;
    }
    values++;
    const checks = (node.kind && plan.checks[node.kind]) || [];
    const body = node.inside ? emitContainer(plan, x, site, checks) : checks.map((check) => emitCheck(check, x, site));
    const test = node.emitTest?.(x, unit) ?? js`${ref(node.test)}(${x})`;
    const isQuiet = plan.checks.null?.length === 0;
    const unlessAbsent = isQuiet && node.optional ? js`if(${x}!==undefined)` : [];
    const unlessNull = isQuiet && node.nullable ? js`if(${x}!==null)` : [];
    const refusal = node.explain
      ? []
      : js`if(${x}!=null)${ref(reportMistyped)}(run,${ref(node.typeRule)},${pathAt(site)},${x});else `;
    return js`${prepare ? js`${x}=${ref(prepare)}(${x});` : []}
if(${test}){${body}}else ${refusal}${unlessAbsent}${unlessNull}${ref(mismatch)}(run,${ref(plan)},${x},${site.up()},${site.key});`;
  }

  const body = emitValue(root, js`x`, { path: [], key: js`key`, up: () => js`up`, ancestors: [] });
  return unit.evaluate(
    js`function(x,run,up,key){const d=up===undefined?0:up.depth+1;let t,c;${body}return x}`,
  ) as Walker;
}
