import type { Check } from "../plan/checks.js";
import type { Plan } from "../plan/plan.js";
import { kindOf } from "../value/kind.js";
import { read, write } from "../value/property.js";
import { applyCheck, mismatch, seesWrongType } from "./apply.js";
import { conclude, crash } from "./call.js";
import { handleUnknownKeys } from "./containers.js";
import { Context } from "./context.js";
import { pathOf } from "./place.js";
import { exhaust } from "./report.js";
import { joined, js, type Piece, type Source, Unit } from "./source.js";
import type { Walker } from "./walk.js";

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
export const canGenerate = ({ node, kind, waits, wholes }: Plan): boolean =>
  !!kind &&
  !waits &&
  wholes.length === 0 &&
  node.type !== "tuple" &&
  (node.children.length === 0 || node.type === "object" || node.type === "array");

/** Generates the walk: type tests, property reads, loops and the output. Validators stay closures. */
export function generatedWalker(root: Plan, converts: (plan: Plan) => boolean): Walker {
  const unit = new Unit();
  const ref = (value: unknown) => unit.refer(value);
  const pathAt = ({ path }: Site) =>
    js`(up===undefined?[${joined(path, js`,`)}]:${ref(pathOf)}(up,key,[${joined(path, js`,`)}]))`;
  let values = 0;

  function emitTest({ node, test }: Plan, x: Source): Source {
    const { type, values: allowed } = node;
    if (allowed && allowed.length <= 8)
      return joined(
        allowed.map((value) => js`${x}===${ref(value)}`),
        js`||`,
      );
    if (type === "string" || type === "boolean") return js`typeof ${x}===${type}`;
    if (type === "number") return js`Number.isFinite(${x})`;
    if (type === "integer") return js`Number.isSafeInteger(${x})`;
    if (type === "array") return js`Array.isArray(${x})`;
    if (type !== "object") return js`${ref(test)}(${x})`;
    return js`${x}!=null&&(${x}.constructor===Object||${ref(kindOf)}(${x})==="object")`;
  }

  function emitCheck(check: Check, x: Source, site: Site): Source {
    const { validator } = check;
    if (!validator || check.deferred || check.parts.length > 0 || check.patch) {
      return js`${ref(applyCheck)}(run,${ref(check)},${x},${site.up(true)},${site.key});`;
    }
    const context = validator.takesContext ? js`c=new ${ref(Context)}(run,${site.up(true)},${site.key})` : js``;
    const notes = validator.takesContext ? js`c.notes` : js`undefined`;
    return js`try{t=${ref(validator.test)}(${x},${context})}catch(e){${ref(crash)}(${ref(check.code)},${pathAt(site)},e)}
if(t!==true${validator.takesContext ? js`||c.notes!==undefined` : []})${ref(conclude)}(run,${ref(check)},t,${notes},${x},${pathAt(site)});`;
  }

  function emitObject(plan: Plan, x: Source, output: Source, inner: (key: Piece) => Site): Source {
    const { keys, unknownKeys } = plan.node;
    const fields = plan.children.map((child, index) => ({ child, key: keys[index] as string, name: unit.name() }));
    // Fields up to the first optional one go in a literal, which V8 allocates in one step.
    const optional = fields.findIndex(
      ({ child }) =>
        child.node.optional || !child.kind || (child.node.fallback?.value === undefined && child.node.fallback),
    );
    const literal = fields.slice(0, optional < 0 ? undefined : optional);
    const walks = fields.map(
      ({ child, key, name }) =>
        js`let ${name}=${key} in ${ref(Object.prototype)}?${ref(read)}(${x},${key}):${x}[${key}];${emitValue(child, name, inner(key))}`,
    );
    const entries = literal.map(({ key, name }) => (key === "__proto__" ? js`[${key}]:${name},` : js`${key}:${name},`));
    const stores = fields.slice(literal.length).map(({ key, name }) => {
      const store =
        key in Object.prototype ? js`${ref(write)}(${output},${key},${name})` : js`${output}[${key}]=${name}`;
      return js`if(${name}!==undefined)${store};`;
    });
    // A required field is undefined only if it was reported, and then constraints on the object can still see it.
    const tidy = literal.map(({ key, name }) => js`if(${name}===undefined)delete ${output}[${key}];`);
    const rest =
      unknownKeys === "strip" ? [] : js`${ref(handleUnknownKeys)}(run,${ref(plan)},${inner(0).up(true)},${output});`;
    return js`${walks}const ${output}={${entries}};if(run.mistyped!==0){${tidy}}${stores}${rest}`;
  }

  function emitArray(plan: Plan, x: Source, output: Source, inner: (key: Piece) => Site): Source {
    const [index, item] = [unit.name(), unit.name()];
    return js`const ${output}=new Array(${x}.length);for(let ${index}=0;${index}<${output}.length;${index}++){
let ${item}=${x}[${index}];${emitValue(plan.children[0] as Plan, item, inner(index))}${output}[${index}]=${item}}`;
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
    const inner = (key: Piece): Site => ({ path: [...site.path, key], key, up, ancestors: [...site.ancestors, plan] });
    const isArray = plan.node.type === "array";
    const body = (isArray ? emitArray : emitObject)(plan, x, output, inner);
    const guarded = checks.map(
      (check) =>
        js`if(run.mistyped===${mark}||!${ref(seesWrongType)}(run,${mark},${depth},${ref(check)})){${emitCheck(check, x, site)}}`,
    );
    return js`if((run.values-=${isArray ? js`${x}.length` : plan.children.length})<0||${depth}>=run.maxDepth)${ref(exhaust)}(run,${site.up()},${site.key});
const ${mark}=run.mistyped${needed ? js`,${place}=${create(true)}` : []};${body}${x}=${output};${guarded}`;
  }

  /** Checks the variable `x`, and leaves the output in it. */
  function emitValue(plan: Plan, x: Source, site: Site): Source {
    const { node, kind, prepare } = plan;
    const isContainer = node.type === "object" || node.type === "array";
    const isApart =
      site.ancestors.includes(plan) || (isContainer && values + node.children.length > VALUES_PER_FUNCTION);
    if (site.path.length > 0 && (isApart || !canGenerate(plan) || converts(plan))) {
      return js`${x}=${ref(plan)}.walk(${x},run,${site.up(true)},${site.key});`;
    }
    values++;
    const checks = (kind && plan.checks[kind]) || [];
    const body = isContainer ? emitContainer(plan, x, site, checks) : checks.map((check) => emitCheck(check, x, site));
    const isQuiet = plan.checks.null?.length === 0;
    const unlessAbsent = isQuiet && node.optional ? js`if(${x}!==undefined)` : [];
    const unlessNull = isQuiet && node.nullable ? js`if(${x}!==null)` : [];
    return js`${prepare ? js`${x}=${ref(prepare)}(${x});` : []}
if(${emitTest(plan, x)}){${body}}else ${unlessAbsent}${unlessNull}${ref(mismatch)}(run,${ref(plan)},${x},${site.up()},${site.key});`;
  }

  const body = emitValue(root, js`x`, { path: [], key: js`key`, up: () => js`up`, ancestors: [] });
  return unit.evaluate(
    js`function(x,run,up,key){const d=up===undefined?0:up.depth+1;let t,c;${body}return x}`,
  ) as Walker;
}
