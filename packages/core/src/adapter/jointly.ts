import { asRootOfRules, within, withRoot } from "../engine/root.js";
import { invalidDefinition } from "../errors.js";
import { assertGroups, Default, type Group, type RequestedGroups } from "../model/group.js";
import { titlesOf } from "../model/lookup.js";
import type { ValidateOptions } from "../model/options.js";
import type { Scope } from "../model/run.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { schemaKind } from "../schema/kind.js";
import { declare, derive, type Schema } from "../schema/schema.js";
import { heldBackByParts, inPart } from "./joint-parts.js";

/** The same schema, but for its rules `context.root` is the value that it is given, wherever in an input that is. */
export const asRoot = <S extends AnySchema>(schema: S): S => derive(schema, { asRoot: asRootOfRules });

const jointKind = schemaKind({
  type: "tuple",
  valueKind: "array",
  walkInside({ children }) {
    const parts = children.map((plan) => ({ plan, titleAt: titlesOf(plan.node) }));
    return (values, run, parent, key) => {
      const { valuesLeft, deferred } = run;
      if (deferred) deferred.heldBack = heldBackByParts;
      return parts.map(({ plan, titleAt }, index) => {
        const value = (values as unknown[])[index];
        // Parts often look at the same input, which must not count twice against the limit.
        run.valuesLeft = valuesLeft;
        const scope: Scope = (action) => inPart(run, index)(() => withRoot(run, value, titleAt)(action));
        return within(run, scope, () => plan.walk(value, run, parent, key));
      });
    };
  },
  verify({ activeGroups }) {
    if (!activeGroups.every(({ group }) => group.name === STEP)) {
      invalidDefinition("jointly takes its groups from its parts: run it without the option groups");
    }
  },
});

const STEP = "a step of jointly";

/** For each step, the groups that are run in it. A group outside any sequence is in the first. */
const stepsOf = (groups: RequestedGroups): readonly (readonly Group[])[] =>
  (groups.length > 0 ? groups : [Default]).map((one) => (one.kind === "sequence" ? one.steps : [one]));

/**
 * A schema that checks several values in one run. It takes a list with a value for each part, and gives their outputs.
 * Each part has its own groups, and the paths that it would have alone. All sync rules run before any look-up, and a step of
 * a sequence runs only if every part has passed the steps before it. A part looks up nothing in a top-level field that
 * another has refused. Each violation has the index of its part under `Symbol.for("proviso.part")`.
 *
 * @example
 * const both = jointly([{ schema: string(email()) }, { schema: string(size({ max: 5 })) }]);
 * validate(both, ["ada@example.com", "ada@example.com"]).valid; // => false
 */
export function jointly(
  parts: readonly (Pick<ValidateOptions, "groups"> & { readonly schema: AnySchema })[],
): Schema<unknown[], readonly unknown[]> {
  const lists = parts.map(({ groups = [] }) => {
    assertGroups('The option "groups"', groups, "or sequences");
    return stepsOf(groups);
  });
  // The whole runs one sequence of stand-ins, and each part converts those to its own groups.
  const length = Math.max(1, ...lists.flat().map((steps) => steps.length));
  const steps = Array.from({ length }, (): Group => ({ kind: "group", name: STEP, extends: [] }));
  const children = parts.map(({ schema }, index) => {
    const node = nodeOf(schema, "A part of jointly");
    const own = steps.map((from, step) => ({ from, to: lists[index]?.flatMap((list) => list[step] ?? []) ?? [] }));
    return { ...node, conversions: [own, ...node.conversions] };
  });
  const conversions = [[{ from: Default, to: [{ kind: "sequence", name: "jointly", steps } as const] }]];
  return declare(jointKind, [], { children, conversions });
}
