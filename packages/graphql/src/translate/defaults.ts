import { isAsync, object, unknown, ValidationError, type Validator, ValidatorError } from "@proviso/core";
import { type GraphQLField, getArgumentValues, Kind } from "graphql";
import { refuse } from "../definition-error.js";
import type { InputValue } from "../read/declarations.js";
import { attach, type Groups, type Rule, type Untyped } from "../read/rule.js";
import { splitByText, type Translation } from "./translation.js";

/** A validator that asks for a request's services at start-up fails, and so gives no verdict. */
const NO_SERVICES = new Proxy(
  {},
  {
    get() {
      throw new Error("There are no services at start-up");
    },
  },
);

const isSync = (rule: Rule) => !isAsync(attach(unknown(), [rule]), { groups: rule.options.groups });

export const hasDefault = ({ definition }: InputValue): boolean =>
  definition.defaultValue !== undefined || ("default" in definition && !!definition.default);

/** An object with the coerced default. GraphQL 16 and 17 store defaults differently, so GraphQL is asked. */
function withDefault({ definition }: InputValue): object {
  // Only `args` is read. A copy, because GraphQL 17 keeps the coerced default on the definition.
  const field = { args: [{ ...definition }] } as unknown as GraphQLField<unknown, unknown>;
  return getArgumentValues(field, { kind: Kind.FIELD, name: { kind: Kind.NAME, value: definition.name } });
}

/** Returns a function that refuses a default which breaks a rule that needs no request. */
export function defaultChecker({ directives, views, held }: Translation, validator: Validator) {
  const { onParsed, onText } = splitByText(directives.all.only(isSync));

  function check(name: string, given: unknown, inner: Untyped | undefined, groups: Groups | undefined): void {
    const schema = inner && object({ [name]: inner });
    if (!schema || isAsync(schema, { groups })) return;
    try {
      validator.assertValid(schema, given, { groups, services: NO_SERVICES });
    } catch (error) {
      if (error instanceof ValidationError) refuse(`its default breaks a constraint (${error.message})`);
      if (!(error instanceof ValidatorError)) throw error;
    }
  }

  return (value: InputValue, groups: Groups | undefined): void => {
    if (!directives.all.reaches(value) && !held.reaches(value)) return;
    const { name } = value.definition;
    const given = withDefault(value);
    // One rule at a time, so that one which needs services does not hide the others.
    const apart = [[], ...value.rules.map((rule) => [rule])].map((rules) => ({ ...value, rules }));
    for (const one of apart) check(name, given, onParsed.ofValue(one), groups);
    check(name, given, held.ofValue(value), groups);
    const view = views.ofValues([value]);
    if (view) for (const one of apart) check(name, view(given), onText.ofValue(one), groups);
  };
}
