import type { ConstraintDescription, Description } from "@proviso/core";
import type { Settings } from "./options.js";
import type { FieldDeclaration, InputDeclarations } from "./translate/declarations.js";
import type { Rule } from "./translate/directive-reader.js";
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

function line(code: string, notes: { of?: string | undefined; groups: readonly string[]; severity: unknown }): string {
  const { of, groups, severity } = notes;
  const named = groups.some((name) => name !== "Default") && `in ${groups.join(", ")}`;
  const remarks = [of, named, severity === "warning" && "a warning"].filter(Boolean);
  // A code span ends at the first run of backticks as long as the one that opened it.
  const fence = "`".repeat(Math.max(0, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `- ${fence}${code}${fence}${remarks.length > 0 ? ` (${remarks.join("; ")})` : ""}`;
}

const TARGETS = { ARGUMENTS: "the arguments together", ELEMENTS: "each element" };

const ruleLine = ({ written, appliesTo, options: { groups = [], payload } }: Rule) =>
  line(pairs(written), {
    of: appliesTo && TARGETS[appliesTo],
    groups: groups.map(({ name }) => name),
    severity: payload?.severity,
  });

function heldLine({ code, attributes, groups, payload }: ConstraintDescription, of?: string): string {
  const keys = Object.keys(attributes);
  const value = keys.length === 0 || (keys.join() === "value" ? attributes.value : attributes);
  return line(`${code}: ${literal(value)}`, { of, groups, severity: payload.severity });
}

const heldLines = (held: Description | undefined, of?: string): string[] =>
  held ? [...held.constraints.map((one) => heldLine(one, of)), ...heldLines(held.item, TARGETS.ELEMENTS)] : [];

/** A description with the rules added as Markdown, or undefined if there are none. Payloads stay on the server. */
function withRules(description: string | null | undefined, rules: readonly Rule[], held?: Description) {
  const lines = [...rules.map(ruleLine), ...heldLines(held)];
  return lines.length > 0 ? `${description ? `${description}\n\n` : ""}Constraints:\n${lines.join("\n")}` : undefined;
}

/** The descriptions that list rules, by coordinate. */
export function* describeAll(
  inputs: InputDeclarations,
  fields: readonly FieldDeclaration[],
  held: HeldSchemas,
  { output }: Settings,
): Generator<[string, string | undefined]> {
  for (const [type, { rules, slots }] of inputs) {
    const schema = held.descriptions.get(type);
    yield [type.name, withRules(type.description, rules, schema)];
    for (const { coordinate, definition, rules } of slots) {
      const own = schema?.fields && Object.hasOwn(schema.fields, definition.name);
      yield [coordinate, withRules(definition.description, rules, own ? schema.fields?.[definition.name] : undefined)];
    }
  }
  for (const { coordinate, field, rules, returnRules, slots } of fields) {
    yield [coordinate, withRules(field.description, output === false ? rules : [...rules, ...returnRules])];
    for (const slot of slots) yield [slot.coordinate, withRules(slot.definition.description, slot.rules)];
  }
}
