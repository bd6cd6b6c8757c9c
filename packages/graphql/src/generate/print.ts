import { refuse } from "../definition-error.js";
import { defaultLiteral, quoted } from "./default-literal.js";
import { type Definition, type Definitions, type Documented, type InputField, printType } from "./model.js";

function printMember(declaration: string, { description, deprecated }: Documented): string {
  const reason = typeof deprecated === "string" ? `(reason: ${quoted(deprecated)})` : "";
  const line = `  ${declaration}${deprecated ? ` @deprecated${reason}` : ""}\n`;
  return description ? `  ${quoted(description)}\n${line}` : line;
}

function printField(field: InputField, owner: string, definitions: Definitions): string {
  const literal = defaultLiteral(field, owner, definitions);
  const isNonNull = field.isRequired || (literal !== undefined && !field.default?.admitsNull);
  const type = `${printType(field.type)}${isNonNull ? "!" : ""}`;
  return printMember(`${field.name}: ${type}${literal === undefined ? "" : ` = ${literal}`}`, field);
}

function printBody(definition: Definition, definitions: Definitions): string {
  const members =
    definition.kind === "enum"
      ? definition.values.map((value) => printMember(value.name, value))
      : definition.fields.map((field) => printField(field, definition.name, definitions));
  const directive = definition.kind === "input" && definition.isOneOf ? " @oneOf" : "";
  return `${definition.kind} ${definition.name}${directive} {\n${members.join("")}}\n`;
}

/** GraphQL cannot deprecate a type, so its description says so. */
function descriptionOf({ description, deprecated }: Documented): string {
  const note = deprecated && (deprecated === true ? "Deprecated." : `Deprecated: ${deprecated}`);
  return [description, note].filter(Boolean).join("\n\n");
}

/** Declares each name once, and refuses a name that stands for different types. */
export function printDefinitions(all: readonly Definition[]): string {
  const definitions = new Map<string, Definition>();
  const repeats = new Map<string, Definition[]>();
  for (const one of all) {
    if (repeats.get(one.name)?.push(one)) continue;
    definitions.set(one.name, one);
    repeats.set(one.name, []);
  }
  const printed = [...definitions.values()].map((first) => {
    const body = printBody(first, definitions);
    const twins = repeats.get(first.name) ?? [];
    const rival = twins.find((twin) => printBody(twin, definitions) !== body);
    if (rival?.coordinate === first.coordinate) {
      refuse(`${first.coordinate}: a GraphQL input has one type, but this may be one of several objects`);
    }
    if (rival) {
      const mend = 'name one of them in "inputs", or with .meta({ id })';
      refuse(
        `${rival.coordinate}: its type and a different one, at ${first.coordinate}, are both ${first.name}: ${mend}`,
      );
    }
    // Where the uses of a type describe it differently, each is describing its own field.
    const description = descriptionOf(first);
    const isShared = description && twins.every((twin) => descriptionOf(twin) === description);
    return isShared ? `${quoted(description)}\n${body}` : body;
  });
  return printed.join("\n");
}
