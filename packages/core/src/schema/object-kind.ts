import { fieldsThatRequire, requireAgain } from "../engine/patch.js";
import { countValues, refuse } from "../engine/report.js";
import { allows } from "../metadata/keywords.js";
import { absenceOf, mayBeAbsent } from "../model/absence.js";
import { type Code, joined, js, Variable } from "../model/code.js";
import { type Container, containerAt, pathOf } from "../model/container.js";
import type { UnknownKeys } from "../model/description.js";
import type { Emitter } from "../model/emitter.js";
import { delegatesOf, type Node, type Plan, type SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import type { Run, Walker } from "../model/run.js";
import { kindOf } from "../value/kind.js";
import { dropUndefined, type Fields, read, write } from "../value/property.js";
import { schemaKind } from "./kind.js";

/** These keep their content elsewhere than in properties, so they would pass as an empty object. */
const WITHOUT_FIELDS = ["FormData", "URLSearchParams", "Headers", "Promise"];

const isObject = (value: unknown) =>
  kindOf(value) === "object" &&
  !WITHOUT_FIELDS.includes((value as { [Symbol.toStringTag]: string })[Symbol.toStringTag]);

/** Shared by every kind whose values are objects. */
export const objectTypeTest = {
  valueKind: "object",
  hasType: isObject,
  emitHasType: (value) => js`(${value} != null && (${value}.constructor === Object || ${isObject}(${value})))`,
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
        if (plan.patchFields) requireAgain(run, plan, container, index);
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

/** Declares `output`. The fields up to the first that may be absent go in a literal, which V8 allocates in one step. */
function emitOutput(output: Variable, fields: readonly Field[]): Code {
  const firstAbsent = fields.findIndex(({ node }) => mayBeAbsent(node) && node.default?.value === undefined);
  const always = fields.slice(0, firstAbsent < 0 ? undefined : firstAbsent);
  const entries = always.map(({ key, variable }) => js`${key === "__proto__" ? js`[${key}]` : key}: ${variable}`);
  // Such a field is undefined if it was reported, or if a transform made it so. Rules on the object may still see it.
  const mayBeLost = always.map(({ node, variable }) => !node.valueKind && js` || ${variable} === undefined`);
  const removals =
    always.length > 0 &&
    js`
    if (run.mistypedCount !== mistypedBefore${mayBeLost}) ${dropUndefined}(${output});`;
  const additions = fields.slice(always.length).map(({ key, variable }) => {
    const store = isInherited(key) ? js`${write}(${output}, ${key}, ${variable})` : js`${output}[${key}] = ${variable}`;
    return js`
    if (${variable} !== undefined) ${store};`;
  });
  return js`
    const ${output} = { ${joined(entries, js`, `)} };${removals}${additions}`;
}

/**
 * Objects with optional fields come in more shapes than V8 keeps apart, and then it looks up each field by name, which is slow.
 * Going through the keys is fast for any shape. An unknown key ends that for the run, since there may be a million of them.
 */
function emitScan(value: Variable, fields: readonly Field[]): Code {
  const cases = fields.map(
    ({ key, variable }) => js`
      case ${key}: ${variable} = ${value}[name]; continue;`,
  );
  return js`
    let ${joined(
      fields.map(({ variable }) => variable),
      js`, `,
    )};
    if (run.scansKeys && Object.getPrototypeOf(${value}) === Object.prototype) for (const name in ${value}) {
      switch (name) {${cases}
      }
      run.scansKeys = false;
      break;
    }`;
}

function emitFields(plan: Plan, { value, enter, child, read }: Emitter<Plan>): Code {
  const { keys, unknownKeys } = plan.node;
  const output = new Variable("output");
  const fields = plan.children.map(({ node }, at) => ({
    node,
    key: keys[at] as string,
    variable: new Variable("field"),
  }));
  const isScanned = fields.filter(({ node }) => node.optional).length > 1 && !keys.some(isInherited);
  const walks = fields.map(({ key, variable }, index) => {
    const walk = js`
    ${isScanned ? js`if (${variable} === undefined)` : js`let`} ${variable} = ${read(value, key)};${child(plan.children[index] as Plan, variable, key)}`;
    const sent = fieldsThatRequire(plan, index).map((other) => js`${read(value, other)} !== undefined`);
    if (sent.length === 0) return walk;
    return js`${walk}
    if (${variable} === undefined && (${joined(sent, js` || `)})) ${requireAgain}(run, ${plan}, container, ${index});`;
  });
  const otherKeys = js`
    ${handleUnknownKeys}(run, ${plan}, container, ${output});`;
  return js`${enter(keys.length)}${isScanned && emitScan(value, fields)}${walks}${emitOutput(output, fields)}${unknownKeys !== "strip" && otherKeys}
    ${value} = ${output};`;
}

/** Whether a default reaches the output, for JSON Schema. */
const hasDefault = ({ node, children }: Plan): boolean =>
  !!node.default ||
  (absenceOf(node) !== "passed" && !node.required && children.slice(0, delegatesOf(node).length).some(hasDefault));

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
      return side === "output" && hasDefault(field) ? true : !allows(field, "optional", side);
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
