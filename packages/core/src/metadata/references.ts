import type { JsonSchema } from "../model/constraint.js";
import { type Node, type Plan, resolve, type Side } from "../model/node.js";
import { allows } from "./keywords.js";
import { withConstraints } from "./with-constraints.js";

const sameGroups = (a: Plan, b: Plan) =>
  a.activeGroups.length === b.activeGroups.length &&
  a.activeGroups.every(({ group }) => b.activeGroups.some((other) => other.group === group));

/** Splits the plan of a named schema into the type that has the name, and what has been added to it since. */
function splitAtName(plan: Plan, named: Node): [type: Plan, added: Plan] {
  const { node, uses } = plan;
  const added = Object.entries(node.meta ?? {}).filter(([key, value]) => Reflect.get(named.meta ?? {}, key) !== value);
  return [
    { ...plan, node: named, uses: uses.filter((use) => named.uses.includes(use)) },
    {
      ...plan,
      node: { ...node, type: "lazy", normalizers: [], meta: Object.fromEntries(added) },
      uses: uses.filter((use) => !named.uses.includes(use)),
    },
  ];
}

/** The JSON Schema of a plan. Those below it that have an `id`, or that recur, go in `$defs`. */
export function convertRoot(root: Plan, side: Side): JsonSchema {
  const open = new Set<Plan>();
  const recurring = new Map<Plan, string>();
  const types: { plan: Plan; name: string }[] = [];
  const $defs: Record<string, JsonSchema> = {};
  const referTo = (name: string) => ({ $ref: `#/$defs/${name}` });

  function freeName(stem: string, from: number): string {
    const name = stem + (from || "");
    return Object.hasOwn($defs, name) ? freeName(stem, Math.max(from, 1) + 1) : name;
  }

  /** Takes a name before the schema is written, since the schema may refer to itself. */
  function reserve(stem: string, from: number): string {
    const name = freeName(stem, from);
    $defs[name] = {};
    return name;
  }

  const inline = (plan: Plan) =>
    withConstraints(plan, plan.node.jsonSchema(plan.children.map(convert), plan, side), side);

  /** Two types with one id, or one type under two sets of groups, share a name only if they come out the same. */
  function nameOf(plan: Plan): string {
    const known = types.find((type) => type.plan.node === plan.node && sameGroups(type.plan, plan));
    if (known) return known.name;
    const id = plan.node.meta?.id as string;
    const type = { plan, name: reserve(id, 0) };
    types.push(type);
    const text = JSON.stringify(inline(plan));
    const twin = types.find(
      ({ plan, name }) => plan.node.meta?.id === id && name !== type.name && JSON.stringify($defs[name]) === text,
    );
    if (twin && !JSON.stringify($defs).includes(JSON.stringify(referTo(type.name).$ref))) {
      delete $defs[type.name];
      type.name = twin.name;
    } else $defs[type.name] = JSON.parse(text);
    return type.name;
  }

  function convertNamed(plan: Plan, named: Node): JsonSchema {
    const [type, added] = splitAtName(plan, named);
    const reference = referTo(nameOf(type));
    if (allows(plan, "nullable", side)) return withConstraints(added, reference, side);
    // A constraint on either side of the name can refuse the null that the other side admits.
    const withoutNull = { ...added, node: { ...added.node, nullable: false, allows: () => false } };
    const notNull = allows(type, "nullable", side) && { not: { type: "null" } };
    return withConstraints(withoutNull, { ...reference, ...notNull }, side);
  }

  function convert(plan: Plan): JsonSchema {
    if (plan === root && open.has(plan)) return { $ref: "#" };
    if (plan.node.named && plan !== root) return convertNamed(plan, resolve(plan.node.named));
    if (open.has(plan) && !recurring.has(plan)) recurring.set(plan, reserve("schema", 1));
    if (!recurring.has(plan)) {
      open.add(plan);
      const schema = inline(plan);
      open.delete(plan);
      if (!recurring.has(plan)) return schema;
      $defs[recurring.get(plan) as string] = schema;
    }
    return referTo(recurring.get(plan) as string);
  }

  const schema = convert(root);
  return { ...schema, ...(Object.keys($defs).length > 0 && { $defs }) };
}
