import { fits, required } from "../engine/mismatch.js";
import { markMistyped, refuseType } from "../engine/report.js";
import { type Parent, pathOf } from "../model/container.js";
import { inputPlanOf } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { enumRule } from "./enum.js";

/** A member's fields that are literals or enums. */
function literalsOf(member: Plan): Map<string, Plan> {
  const { node, children } = inputPlanOf(member);
  const fields = node.type === "object" ? children.map((field, at) => [node.keys[at] as string, field] as const) : [];
  return new Map(fields.filter(([, field]) => field.node.values));
}

/**
 * For an object whose literals fit no member of a union. If an earlier literal says which members were meant, this reports
 * the one that then rules them all out, and returns true.
 */
export function refuseLaterLiteral(
  run: Run,
  members: readonly Plan[],
  value: Fields,
  parent: Parent,
  key: Key,
): boolean {
  let left = members.map(literalsOf);
  let meant: typeof left = [];
  for (const name of new Set(left.flatMap((literals) => [...literals.keys()]))) {
    const sent = read(value, name);
    left = left.filter((literals) => !literals.has(name) || fits(literals.get(name) as Plan, sent));
    if (meant.length > 0 && !meant.some((literals) => left.includes(literals))) {
      const allowed = new Set(meant.flatMap((literals) => literals.get(name)?.node.values ?? []));
      // With no member chosen nothing in the object has been checked, so all of it counts as mistyped.
      markMistyped(run, pathOf(parent, key));
      refuseType(run, isMissing(sent) ? required : enumRule([...allowed]), [...pathOf(parent, key), name], sent);
      return true;
    }
    meant = left.filter((literals) => meant.includes(literals) || (literals.has(name) && sent !== undefined));
  }
  return false;
}
