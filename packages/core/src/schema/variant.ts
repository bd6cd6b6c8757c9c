import { fits, required } from "../engine/mismatch.js";
import { markMistyped, refuseType } from "../engine/report.js";
import { joined, js, Variable } from "../model/code.js";
import { type Parent, pathOf } from "../model/container.js";
import { inputPlanOf, taggedMember, tagsOf } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import { wordedBy } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { AnySchema, Input, Output, ServicesOf } from "../model/schema.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { enumRule } from "./enum.js";
import { schemaKind } from "./kind.js";
import { describeMembers, membersOf } from "./members.js";
import { objectTypeTest } from "./object-kind.js";
import { declare, type Schema } from "./schema.js";
import type { FieldsOf, Rules } from "./types.js";

/** The plans of a member's field `name`: one, or several if the member is a variant too. */
function tagPlansIn(member: Plan, name: string): Plan[] {
  const { node, children } = inputPlanOf(member);
  return node.type === "variant"
    ? children.flatMap((inner) => tagPlansIn(inner, name))
    : [children[node.keys.indexOf(name)] as Plan];
}

/** The tag's name, its plans in each member, and what to do when it selects none of them. */
function taggingOf({ node, children }: Plan) {
  const name = node.keys[0] as string;
  const tagPlans = children.map((member) => tagPlansIn(member, name));
  const worded = [node, ...tagPlans.flat().map((tag) => tag.node)].find(({ typeMessage }) => typeMessage !== undefined);
  const unknownTag = wordedBy(worded ?? node, enumRule(tagsOf(node).flat()));
  return {
    name,
    tagPlans,
    refuse(value: unknown, run: Run, parent: Parent, key: Key): void {
      const path = pathOf(parent, key);
      if (!node.hasType(value)) {
        refuseType(run, wordedBy(node, node.typeRule), path, value);
        return;
      }
      const tag = read(value as Fields, name);
      // With no member chosen nothing in the object has been checked, so all of it counts as mistyped.
      markMistyped(run, path);
      refuseType(run, isMissing(tag) ? required : unknownTag, [...pathOf(parent, key), name], tag);
    },
  };
}

const variantKind = schemaKind({
  type: "variant",
  ...objectTypeTest,

  walkInside(plan) {
    const { name, tagPlans, refuse } = taggingOf(plan);
    return (value, run, parent, key) => {
      const tag = read(value as Fields, name);
      const member = plan.children[tagPlans.findIndex((plans) => plans.some((tagPlan) => fits(tagPlan, tag)))];
      if (member) return member.walk(value, run, parent, key);
      refuse(value, run, parent, key);
      return value;
    };
  },

  // In each branch V8 sees one shape of object, which makes the test faster there than in front of them all.
  testsTypeInside: true,
  emitInside(plan, emitter) {
    const { name, tagPlans, refuse } = taggingOf(plan);
    const tag = new Variable("tag");
    const selects = tagPlans.map((plans) =>
      joined(
        plans.map((tagPlan) => emitter.fits(tagPlan, tag)),
        js` || `,
      ),
    );
    const branches = plan.children.map(
      (member, index) => js`if (${selects[index]}) {${emitter.member(member)}
    } else `,
    );
    return js`
    const ${tag} = ${emitter.read(emitter.value, name)};
    ${branches}${refuse}(${emitter.value}, run, parent, key);`;
  },

  verify: ({ node }) => tagsOf(node),
  membersFor(node, value) {
    const member = typeof value === "object" && value && taggedMember(node, value);
    return member ? [member] : node.children;
  },
  jsonSchema: (anyOf) => ({ anyOf }),
  describe: (node, child) => ({ tag: node.keys[0] as string, ...describeMembers(node, child) }),
});

/**
 * One of several objects, chosen by the literal or enum that each has at `tag`.
 *
 * @throws DefinitionError if a member has no such tag, or two have the same
 * @example variant("type", [object({ type: literal("card"), last4: string() }), object({ type: literal("cash") })])
 */
export function variant<M extends AnySchema, A, B, C, D, E, F, G>(
  tag: NoInfer<(keyof Output<M> | keyof Input<M>) & string>,
  members: readonly M[],
  ...constraints: Rules<NoInfer<Output<M>>, NoInfer<FieldsOf<Output<M>>>, A, B, C, D, E, F, G>
): Schema<Output<M>, Input<M>, NoInfer<ServicesOf<M> & A & B & C & D & E & F & G>> {
  const children = membersOf(members);
  // A member's transform may give anything, so then the output's kind picks the validators.
  const valueKind = children.some(({ transforms, type, valueKind }) => transforms || (type === "variant" && !valueKind))
    ? undefined
    : "object";
  const schema: AnySchema = declare(variantKind, constraints, { keys: [tag], children, valueKind });
  const node = schema["~def"];
  // A lazy member may not exist yet: it is checked when the schema is first used.
  tagsOf({
    ...node,
    children: node.children.filter((member) => !member.resolve && !member.hasSource && member.type !== "variant"),
  });
  return schema as never;
}
