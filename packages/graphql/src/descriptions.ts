import type { ConstraintDescription, Description } from "@proviso/core";
import type { Settings } from "./options.js";
import type { Declarations } from "./read/declarations.js";
import type { Rule } from "./read/rule.js";
import type { HeldSchemas } from "./translate/held-schemas.js";

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string" || value instanceof Date) return JSON.stringify(value);
  // A bound such as 1e300 is read as a bigint.
  if (typeof value === "bigint") return `${value}`.replace(/0{21,}$/, ({ length }) => `e${length}`);
  if (typeof value !== "object" || !value || value instanceof RegExp) return String(value);
  return `{ ${pairs(value)} }`.replace("{  }", "{}");
}

const pairs = (object: object): string =>
  Object.entries(object)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${literal(value)}`))
    .join(", ");

/** A code span ends at the first run of backticks as long as the one that opened it. */
function span(code: string): string {
  const fence = "`".repeat(Math.max(0, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${code}${fence}`;
}

/** `scope` says what the rule is about, and when. */
function line(code: string, notes: { scope: readonly string[]; groups: readonly string[]; severity: unknown }): string {
  const { scope, groups, severity } = notes;
  const named = groups.some((name) => name !== "Default") && `in ${groups.join(", ")}`;
  const remarks = [...scope, named, severity === "warning" && "a warning"].filter(Boolean);
  return `- ${span(code)}${remarks.length > 0 ? ` (${remarks.join("; ")})` : ""}`;
}

const TARGETS = { ARGUMENTS: "the arguments together", ELEMENTS: "each element" };

const ruleLine = ({ written, appliesTo, options: { groups = [], payload } }: Rule) =>
  line(pairs(written), {
    scope: appliesTo ? [TARGETS[appliesTo]] : [],
    groups: groups.map(({ name }) => name),
    severity: payload?.severity,
  });

function conditionOf({ condition }: ConstraintDescription): string {
  if (!condition) return "under a condition";
  const tests = Object.entries(condition).map(
    ([field, values]) => `${span(field)} is ${values.map((value) => span(literal(value))).join(" or ")}`,
  );
  return `when ${tests.join(" and ")}`;
}

function constraintLines(constraint: ConstraintDescription, scope: readonly string[]): string[] {
  const { code, attributes, groups, payload, targets } = constraint;
  if (targets) {
    return Object.entries(targets).flatMap(([field, inner]) =>
      inner.flatMap((one) => constraintLines(one, [...scope, `for ${span(field)}`, conditionOf(constraint)])),
    );
  }
  const keys = Object.keys(attributes);
  const value = keys.length === 0 || (keys.join() === "value" ? attributes.value : attributes);
  return [line(`${code}: ${literal(value)}`, { scope, groups, severity: payload.severity })];
}

function heldLines(held: Description | undefined, scope: readonly string[] = []): string[] {
  if (!held) return [];
  const within = (note: string) => [...new Set([...scope, note])];
  return [
    ...held.constraints.flatMap((one) => constraintLines(one, scope)),
    ...heldLines(held.item, within(TARGETS.ELEMENTS)),
    ...(held.pipeline ?? []).flatMap((step) => heldLines(step, within("after conversion"))),
  ];
}

/** A description with the rules added as Markdown, or undefined if there are none. Payloads stay on the server. */
function withRules(description: string | null | undefined, rules: readonly Rule[], held?: Description) {
  const lines = [...rules.map(ruleLine), ...heldLines(held)];
  return lines.length > 0 ? `${description ? `${description}\n\n` : ""}Constraints:\n${lines.join("\n")}` : undefined;
}

/** The descriptions that list rules, by coordinate. */
export function* describeAll(
  { inputs, fields }: Declarations,
  held: HeldSchemas,
  { output }: Settings,
): Generator<[string, string | undefined]> {
  for (const [type, { rules, values }] of inputs) {
    const schema = held.descriptions.get(type);
    yield [type.name, withRules(type.description, rules, schema)];
    for (const { coordinate, definition, rules } of values) {
      const own = schema?.fields && Object.hasOwn(schema.fields, definition.name);
      yield [coordinate, withRules(definition.description, rules, own ? schema.fields?.[definition.name] : undefined)];
    }
  }
  for (const { coordinate, field, rules, returnRules, values } of fields) {
    yield [coordinate, withRules(field.description, output === false ? rules : [...rules, ...returnRules])];
    for (const slot of values) yield [slot.coordinate, withRules(slot.definition.description, slot.rules)];
  }
}
