import * as core from "@proviso/core";
import { at, refuse } from "../definition-error.js";
import type { Options } from "../options.js";
import { capitalised, isName, LITERAL, type SdlType, scalar, sdlTypeOf } from "./attribute-type.js";
import { BUILT_IN_DESCRIPTIONS } from "./built-in-descriptions.js";
import { formatsOf } from "./formats.js";
import { RESERVED_NAMES } from "./reserved-names.js";

export type Written = Readonly<Record<string, unknown>>;

/** An argument of `@constraint` that stands for a constraint. */
export interface Term {
  readonly type: SdlType;
  readonly description: string;
  /** What it checks, whatever else its constraint accepts. */
  readonly checks?: "strings" | "lists" | undefined;
  /** The arguments that make one constraint together, itself among them. */
  readonly partners?: readonly string[];
  /** Its constraint looks inside no field or element, though it may count them. */
  readonly shallow?: boolean | undefined;
  /** Its validators are the user's, who may have written them for a scalar's parsed value. */
  readonly isOwn?: boolean | undefined;
  readonly make: (value: unknown, options: core.ConstraintOptions, directive: Written) => core.AnyConstraint;
}

export type Vocabulary = ReadonlyMap<string, Term>;

/** The arguments of `@constraint` that are not constraints, with their types and descriptions. */
export const OPTIONS: ReadonlyMap<string, readonly [type: string, description: string]> = new Map([
  ["message", ["String", "A template that replaces the message of each constraint in this directive."]],
  ["groups", ["[String!]", "The groups that the constraints belong to; Default if left out."]],
  ["payload", [LITERAL, "An object of metadata for the violations. Its severity and status have a meaning."]],
  ["appliesTo", ["ConstraintTarget", "What to check, where it is not the value itself."]],
  ["errorMessage", ["String", "Another name for message."]],
  ["uniqueTypeName", ["String", "Has no effect."]],
]);

// What the SDL gives is untyped. Each factory checks its attributes when it is called.
type Factory = ((...args: unknown[]) => core.AnyConstraint) & { readonly definition: core.ConstraintDefinition };

export const isFactory = (value: unknown): value is Factory => typeof value === "function" && "definition" in value;

function termOf(factory: Factory, isBuiltIn: boolean): Term {
  const { name, attributes, reads } = factory.definition;
  const description = (isBuiltIn && BUILT_IN_DESCRIPTIONS.get(name)) || `The constraint ${name}.`;
  const keys = Object.keys(attributes);
  const shallow = reads?.length === 0;
  if (keys.length === 0) {
    const make: Term["make"] = (value, options) =>
      value === true ? factory(options) : refuse(`${name} can only be true: to switch it off, leave it out`);
    return { type: scalar("Boolean"), description, shallow, make };
  }
  const sole = keys.length === 1 ? attributes.value : undefined;
  const type =
    sdlTypeOf(core.describe(sole ?? core.object(attributes)), `Constraint${capitalised(name)}`) ??
    refuse(`an attribute of ${name} has no SDL type: use the constraint in a schema, and pass that in "inputs"`);
  const make: Term["make"] = (written, options) => {
    const given = type.read(written);
    if (sole) return factory(given, options);
    if (typeof given !== "object" || Array.isArray(given)) refuse(`${name} takes an object, or {} for its defaults`);
    const stray = Object.keys(given as Written).find((key) => !keys.includes(key));
    if (stray) refuse(`${name} has no attribute ${stray}: use ${keys.join(", ")}`);
    const { value, ...others } = given as Written;
    return keys.includes("value") ? factory(value, { ...others, ...options }) : factory({ ...others, ...options });
  };
  return { type, description, shallow, make };
}

function bounds(min: string, max: string, checks: "strings" | "lists", unit: string): [string, Term][] {
  const term = (description: string): Term => ({
    type: scalar("Int"),
    description,
    checks,
    partners: [min, max],
    shallow: true,
    make(_, options, directive) {
      const [least, most] = [min, max].map((name) => {
        const bound = directive[name];
        const isCount = bound === undefined || (typeof bound === "number" && Number.isSafeInteger(bound) && bound >= 0);
        return isCount ? bound : refuse(`${name} takes a whole number that is not negative`);
      });
      if ((least ?? 0) > (most ?? Infinity)) refuse(`no value meets both ${min}: ${least} and ${max}: ${most}`);
      return (core.size as Factory)({ min: least, max: most, ...options });
    },
  });
  return [
    [min, term(`The least number of ${unit}.`)],
    [max, term(`The greatest number of ${unit}.`)],
  ];
}

/** The arguments that graphql-constraint-directive has and that no built-in matches, with `fullPattern`. */
function inheritedTerms({ formats }: Options): [string, Term][] {
  const text = (description: string, make: Term["make"]): Term => ({ type: scalar("String"), description, make });
  const pattern = core.pattern as Factory;
  return [
    ...bounds("minLength", "maxLength", "strings", "code points in a string"),
    ...bounds("minItems", "maxItems", "lists", "items in a list"),
    [
      "pattern",
      text("A regular expression to find anywhere in a string.", (value, options) =>
        pattern(value, { ...options, partial: true }),
      ),
    ],
    [
      "fullPattern",
      text("A regular expression that the whole string matches.", (value, options) => pattern(value, options)),
    ],
    ["format", text("The name of a format, such as email or date-time.", formatsOf(formats))],
  ];
}

/** The same for a built-in in every copy of core. */
const outlineOf = ({ definition: { name, message, messages = {}, attributes, validatedBy = {} } }: Factory) =>
  JSON.stringify([name, message, messages, [messages, attributes, validatedBy].map(Object.keys)]);

/** Every constraint that the SDL can use, by its argument's name. */
export function vocabularyOf(options: Options): Vocabulary {
  const inherited = new Map(inheritedTerms(options));
  const terms = new Map(inherited);
  // Node lists a module's exports by name, but not every loader does.
  const exported = Object.entries<unknown>(core).sort(([a], [b]) => (a < b ? -1 : 1));
  const builtIn = exported.map(([, value]) => value).filter(isFactory);
  for (const factory of builtIn) {
    if (!terms.has(factory.definition.name)) terms.set(factory.definition.name, termOf(factory, true));
  }
  // A user's constraint replaces a built-in whose name is not reserved, so that a new built-in breaks no program.
  const taken = new Set([...OPTIONS.keys(), ...inherited.keys(), ...RESERVED_NAMES]);
  for (const factory of new Set<unknown>(options.constraints)) {
    if (!isFactory(factory)) refuse('"constraints" takes what defineConstraint returns: pass foo, not foo()');
    if (builtIn.includes(factory)) continue;
    const { name } = factory.definition;
    at(`@constraint(${name}:)`, () => {
      if (!isName(name)) refuse("this is not a GraphQL name: rename the constraint");
      const isBuiltIn = builtIn.some((one) => outlineOf(one) === outlineOf(factory));
      if (taken.has(name) && !isBuiltIn) refuse("this name is taken: rename the constraint");
      if (inherited.has(name)) return;
      taken.add(name);
      terms.set(name, { ...termOf(factory, isBuiltIn), isOwn: !isBuiltIn && !!factory.definition.validatedBy });
    });
  }
  return terms;
}
