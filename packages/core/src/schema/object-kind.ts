import { required as missing } from "../engine/mismatch.js";
import { fieldsThatRequire, requireAgain } from "../engine/patch.js";
import { countValues, refuse, refuseType } from "../engine/report.js";
import { emitRead } from "../engine/site.js";
import { allows } from "../metadata/keywords.js";
import { type Code, joined, js, Variable } from "../model/code.js";
import { type Container, containerAt, pathOf } from "../model/container.js";
import type { UnknownKeys } from "../model/description.js";
import type { Emitter } from "../model/emitter.js";
import { inputOf } from "../model/lookup.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import type { Run, Walker } from "../model/run.js";
import { startsWith } from "../result/path.js";
import { kindOf } from "../value/kind.js";
import { type Fields, read, write } from "../value/property.js";
import { schemaKind } from "./kind.js";

/** Shared by every kind whose values are objects. */
export const objectTypeTest = {
  valueKind: "object",
  emitHasType: (value) =>
    js`(${value} != null && (${value}.constructor === Object || ${kindOf}(${value}) === "object"))`,
  typeRule: engineRule("type", "object", { expected: "object" }),
} satisfies Partial<SchemaKind>;

const unknownKey = engineRule("unknownKey");

/** Rejects or keeps the keys that an object's shape lacks. */
function handleUnknownKeys(run: Run, { node }: Plan, container: Container, output: Fields): void {
  const input = container.value as Fields;
  const keys = Object.keys(input).filter((key) => !node.keys.includes(key));
  countValues(run, container, keys.length);
  for (const key of keys) {
    if (node.unknownKeys === "keep") write(output, key, input[key]);
    else refuse(run, unknownKey, pathOf(container, key), input[key]);
  }
}

/** A field that `.required()` names has no output. Unless that has been reported, its transform gave undefined. */
function requireOutput(run: Run, container: Container, key: string): void {
  const path = pathOf(container, key);
  if (!run.mistypedPaths?.some((mistyped) => startsWith(mistyped, path))) refuseType(run, missing, path, undefined);
}

/** A plain assignment will not do for a field called `__proto__`, `toString` or the like. */
const isInherited = (key: string) => key in Object.prototype;

function walkFields(plan: Plan): Walker {
  const { keys, unknownKeys } = plan.node;
  const hasInheritedName = keys.some(isInherited);
  return (input, run, parent, ownKey) => {
    const container = containerAt(parent, ownKey, input);
    const output: Fields = {};
    countValues(run, container, keys.length);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const field = plan.children[index] as Plan;
      const value = field.walk(read(input as Fields, key), run, container, key);
      if (value === undefined) {
        if (field.node.required) requireOutput(run, container, key);
        else if (plan.beforePartial) requireAgain(run, plan, container, index);
      } else if (hasInheritedName) write(output, key, value);
      else output[key] = value;
    }
    if (unknownKeys !== "strip") handleUnknownKeys(run, plan, container, output);
    return output;
  };
}

interface Field {
  readonly node: Node;
  readonly key: string;
  readonly variable: Variable;
}

/** A guess, which costs only speed where it is wrong. */
const isOftenAbsent = ({ node }: Field) =>
  [node, inputOf(node)].some(({ optional, type }) => optional || type === "unknown" || type === "standard") ||
  (node.default && node.default.value === undefined);

/** Declares `output`. The fields up to the first that may be absent go in a literal, which V8 allocates in one step. */
function emitOutput(output: Variable, fields: readonly Field[]): Code {
  const firstAbsent = fields.findIndex(isOftenAbsent);
  const always = fields.slice(0, firstAbsent < 0 ? undefined : firstAbsent);
  const entries = always.map(({ key, variable }) => js`${key === "__proto__" ? js`[${key}]` : key}: ${variable}`);
  // Such a field is undefined if it was reported, or if a transform or a union's member made it so.
  const removals = always.map(
    ({ key, variable }) => js`
    if (${variable} === undefined) delete ${output}[${key}];`,
  );
  const additions = fields.slice(always.length).map(({ key, variable }) => {
    const store = isInherited(key) ? js`${write}(${output}, ${key}, ${variable})` : js`${output}[${key}] = ${variable}`;
    return js`
    if (${variable} !== undefined) ${store};`;
  });
  return js`
    const ${output} = { ${joined(entries, js`, `)} };${removals}${additions}`;
}

function emitFields(plan: Plan, { value, count, child, container }: Emitter<Plan>): Code {
  const { keys, unknownKeys } = plan.node;
  const output = new Variable("output");
  const fields = plan.children.map(({ node }, at) => ({
    node,
    key: keys[at] as string,
    variable: new Variable("field"),
  }));
  const walks = fields.map(({ node, key, variable }, index) => {
    const walk = js`
    let ${variable} = ${emitRead(value, key)};${child(plan.children[index] as Plan, variable, key)}`;
    if (node.required) {
      return js`${walk}
    if (${variable} === undefined) ${requireOutput}(run, ${container()}, ${key});`;
    }
    const sent = fieldsThatRequire(plan, index).map((other) => js`${emitRead(value, other)} !== undefined`);
    if (sent.length === 0) return walk;
    return js`${walk}
    if (${variable} === undefined && (${joined(sent, js` || `)})) ${requireAgain}(run, ${plan}, ${container()}, ${index});`;
  });
  const otherKeys = js`
    ${handleUnknownKeys}(run, ${plan}, ${container()}, ${output});`;
  return js`${count(keys.length)}${walks}${emitOutput(output, fields)}${unknownKeys !== "strip" && otherKeys}
    ${value} = ${output};`;
}

const hasDefault = ({ node, children }: Plan): boolean =>
  !!node.default ||
  (!node.optional &&
    !node.required &&
    (node.hasSource ? children.slice(0, 1) : node.type === "union" ? children : []).some(hasDefault));

export const objectKind = schemaKind({
  type: "object",
  ...objectTypeTest,
  walkInside: walkFields,
  emitInside: emitFields,
  childAt: ({ keys, children }, key) => children[keys.indexOf(`${key}`)],

  jsonSchema(children, plan, side) {
    const { keys, unknownKeys } = plan.node;
    const required = keys.filter((_, index) => {
      const field = plan.children[index] as Plan;
      return hasDefault(field) ? side === "output" : !allows(field, "optional", side);
    });
    const isClosed = unknownKeys === "reject" || (unknownKeys === "strip" && side === "output");
    return {
      type: "object",
      properties: Object.fromEntries(keys.map((key, index) => [key, children[index]])),
      ...(required.length > 0 && { required }),
      ...(isClosed && { additionalProperties: false }),
    };
  },

  describe: ({ keys, children, unknownKeys }, child) => ({
    fields: Object.fromEntries(keys.map((key, index) => [key, child(children[index] as Node, "fields", key)])),
    unknownKeys: unknownKeys as UnknownKeys,
  }),
});
