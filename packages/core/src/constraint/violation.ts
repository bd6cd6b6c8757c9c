import { invalidDefinition } from "../errors.js";
import { englishOnly } from "../message/catalog.js";
import { render } from "../message/render.js";
import { type AnyConstraint, type ConstraintUse, usesOf } from "../model/constraint.js";
import { constraintRule } from "../model/rule.js";
import { type Key, type Path, toPath } from "../result/path.js";
import { type Attributes, type Violation, violationOf } from "../result/violation.js";
import { allowRewording } from "../validator/localize.js";
import type { Kind } from "../value/kind.js";

/** A message may depend on the kind of value, and there is none to look at. */
const firstKindOf = ({ definition, parts }: ConstraintUse): Kind =>
  (Object.keys(definition.validatedBy ?? {})[0] as Kind | undefined) ?? (parts[0] ? firstKindOf(parts[0]) : "any");

/**
 * A constraint's violation, for code that has found by itself that it is broken. Its message is in English, and an
 * adapter words it again in the request's language.
 *
 * @example
 * const available = check((name: string) => name !== "ada", { code: "available", message: "is taken" });
 * const refusal = new ValidationError([violation(available, "username")]); // throw this from a handler
 * refusal.message; // => "username: is taken"
 */
export function violation(constraint: AnyConstraint, path: Key | Path = [], parameters?: Attributes): Violation {
  const use = usesOf([constraint])[0] as ConstraintUse;
  if (use.condition) invalidDefinition("violation: pass the constraint that is broken, not the when() around it");
  const rule = constraintRule(use, firstKindOf(use));
  const subject = {
    value: undefined,
    path: [...toPath(path), ...(use.path ?? [])],
    parameters,
    title: () => undefined,
  };
  const made = violationOf(rule, subject.path, render(englishOnly.standard, rule, subject), undefined);
  allowRewording(made, (catalog) => render(catalog, rule, subject));
  return made;
}
