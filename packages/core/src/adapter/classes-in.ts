import { neverEnds } from "../model/absence.js";
import type { ClassInitializer, ConstraintUse, ValidatorClass } from "../model/constraint.js";
import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { remembered } from "../value/remembered.js";

const MOST_NODES = 100_000;

/** The classes that a schema names, at any depth and in any group. */
interface ClassesIn {
  /** Those whose instances it gives. */
  readonly data: readonly (new () => object)[];
  /** Those that `fromClass` was given. */
  readonly validators: readonly ValidatorClass[];
}

function validatorClassesOf({ definition, parts, condition }: ConstraintUse): ValidatorClass[] {
  const own = Object.values<object & ClassInitializer>(definition.validatedBy ?? {}).flatMap(
    (one) => one?.["~class"] ?? [],
  );
  const inner = [...parts, ...(condition?.targets ?? []).flatMap(([, uses]) => uses)];
  return [...own, ...inner.flatMap(validatorClassesOf)];
}

// Express's `checkRequest` makes the start-up check with each request.
const classesBelow = /* @__PURE__ */ remembered((root: Node): ClassesIn => {
  const nodes = new Set([resolve(root)]);
  for (const { children } of nodes) {
    for (const child of children) nodes.add(resolve(child));
    if (nodes.size > MOST_NODES) neverEnds();
  }
  return {
    data: [...new Set([...nodes].flatMap(({ Class }) => Class ?? []))],
    validators: [...new Set([...nodes].flatMap(({ uses }) => uses.flatMap(validatorClassesOf)))],
  };
});

/** For a start-up check. It resolves every `lazy`. */
export function classesIn(schema: AnySchema): ClassesIn {
  return classesBelow(nodeOf(schema, "The first argument"));
}
