import { fits } from "../engine/mismatch.js";
import { allows } from "../metadata/keywords.js";
import { type Code, joined, js, Variable } from "../model/code.js";
import type { Emitter } from "../model/emitter.js";
import { inputPlanOf } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import type { AnySchema, Input, Output, ServicesOf } from "../model/schema.js";
import { emptyTextAmong } from "../plan/prepare.js";
import { schemaKind } from "./kind.js";
import { describeMembers, membersOf } from "./members.js";
import { declare, type Schema } from "./schema.js";
import type { FieldsOf, LooseRules, Present, Rules } from "./types.js";
import { choosingMember, refusingType } from "./union-choice.js";
import { assertDecidable, overlap } from "./union-overlap.js";

/** Whether the value has the member's type and, for an object, each field has its own. */
function emitIsCandidate(member: Plan, { value, fits, read }: Emitter<Plan>): Code {
  const {
    node: { type, keys },
    children,
  } = inputPlanOf(member);
  const fields = type === "object" ? children : [];
  const fieldsFit = fields.map((field, at) => js` && ${fits(field, read(value, keys[at] as string))}`);
  return js`${fits(member, value)}${fieldsFit}`;
}

/** A value that is a candidate for just one member goes straight to it. Any other is left to the closures' choice. */
function emitChoice(plan: Plan, emitter: Emitter<Plan>): Code {
  const { value } = emitter;
  const members = plan.children;
  const choose = js`${value} = ${choosingMember(plan)}(${value}, run, parent, key);`;
  // Under text binding the members read the value differently, so their types do not tell them apart.
  if (members.some((member) => inputPlanOf(member).bindsText)) {
    return js`
    ${choose}`;
  }

  const rivals = members.map((member, own) =>
    members.flatMap((other, index) => (index !== own && overlap(member.node, other.node, 1) ? index : [])),
  );
  // Only a test that several branches need is made beforehand.
  const shared = members.map((_, index) => !!rivals[index]?.length && new Variable("isCandidate"));
  const declarations = members.map(
    (member, index) =>
      shared[index] &&
      js`
      const ${shared[index]} = ${emitIsCandidate(member, emitter)};`,
  );
  const branches = members.map((member, index) => {
    const isAlone = rivals[index]?.map((rival) => js` && !${shared[rival]}`);
    return js`if (${shared[index] || emitIsCandidate(member, emitter)}${isAlone}) {${emitter.member(member)}
      } else `;
  });
  const fitsAny = members.map((member) => emitter.fits(member, value));
  return js`
    if (${value} != null) {${declarations}
      ${branches}if (${joined(fitsAny, js` || `)}) ${choose}
      else ${refusingType(plan)}(${value}, run, parent, key);
    } else ${choose}`;
}

const unionKind = schemaKind({
  type: "union",
  valueKind: undefined,
  emptyText: (node) => emptyTextAmong(node, node.children),
  emitHasType: (value) => js`${value} != null`,
  mightTake: ({ children }, value) => children.some((member) => fits(member, value)),
  walkInside: choosingMember,
  emitInside: emitChoice,
  verify: assertDecidable,
  membersFor: ({ children }) => children,
  jsonSchema: (anyOf) => ({ anyOf }),
  allows: ({ children }, missing, side) => children.some((member) => allows(member, missing, side)),
  describe: describeMembers,
});

/**
 * The first member that accepts the value. For objects with a tag, `variant` gives better messages.
 *
 * @throws DefinitionError when it is first used, if only an async check or a later step of a sequence tells two members
 * apart
 * @example
 * const Id = union([integer(min(1)), string(uuid())]);
 * validate(Id, 0).violations[0]?.code; // => "min"
 */
export function union<M extends AnySchema, A, B, C, D, E, F, G>(
  members: readonly M[],
  ...constraints: Rules<NoInfer<Present<Output<M>>>, NoInfer<FieldsOf<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>>;
export function union<M extends AnySchema, A, B, C, D, E, F, G>(
  members: readonly M[],
  ...constraints: LooseRules<NoInfer<Present<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>>;
export function union(members: readonly AnySchema[], ...constraints: unknown[]): AnySchema {
  return declare(unionKind, constraints, { children: membersOf(members) });
}
