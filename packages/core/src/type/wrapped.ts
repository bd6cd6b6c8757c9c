import type { JsonSchema } from "../constraint/constraint.js";
import { reportMissing } from "../engine/apply.js";
import { type Place, pathOf } from "../engine/place.js";
import { markMistyped, reportMistyped } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import type { Walker } from "../engine/walk.js";
import { crash } from "../errors.js";
import { isThenable, refusePromise } from "../extended/call.js";
import type { Side } from "../metadata/json-schema.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key } from "../result/path.js";
import type { StandardResult } from "../schema/standard.js";
import { isMissing } from "../value/kind.js";
import { traitsOf } from "./traits.js";

const issueRule = engineRule("schema");

/** The end of a library's default messages that quotes the rejected value, which must not reach a client. */
const QUOTED_VALUE = new Map([
  ["valibot", /(?<=^Invalid .*)(?: but received|: Received) .*/s],
  ["arktype", / \(was .*/s],
  ["zod", /(?<=^Invalid enum value\. .*), received .*/s],
]);

export const standardOf = ({ node }: Plan) => node.standard as NonNullable<Plan["node"]["standard"]>;
export const nameOf = (plan: Plan) => `the ${standardOf(plan).vendor} schema`;

export function accept(
  run: Run,
  plan: Plan,
  result: StandardResult<unknown>,
  value: unknown,
  up: Place | undefined,
  key: Key,
) {
  if (!result.issues) return result.value;
  const base = pathOf(up, key);
  const quoted = QUOTED_VALUE.get(standardOf(plan).vendor);
  if (isMissing(value)) reportMissing(run, plan, value, up, key);
  else {
    markMistyped(run, base);
    for (const { message, path = [] } of result.issues.length ? result.issues : [{ message: "is not valid" }]) {
      // Array.from, because ArkType's paths are a subclass of Array whose `map` does not work as usual.
      const below = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      const template = (quoted ? message.replace(quoted, "") : message).replace(/[\\{}]/g, "\\$&");
      const keys = below.map((step) => (typeof step === "number" ? step : String(step)));
      reportMistyped(run, { ...issueRule, template }, [...base, ...keys], value);
    }
  }
  return value;
}

/** Hands the value to another library's schema. Its issues count as wrong types: constraints never see the value. */
function inside(plan: Plan): Walker {
  const standard = standardOf(plan);
  const code = nameOf(plan);
  return (value, run, up, key) => {
    let result: unknown;
    try {
      result = standard.validate(value);
    } catch (error) {
      crash(code, pathOf(up, key), error);
    }
    if (isThenable(result)) refusePromise(code, pathOf(up, key), result, "use fromStandard(schema).async()");
    return accept(run, plan, result as StandardResult<unknown>, value, up, key);
  };
}

function takesUndefined({ node }: Plan): boolean {
  const result = node["~stage"] ? undefined : node.standard?.validate(undefined);
  // An undeclared promise is reported when the schema is run.
  if (result instanceof Promise) result.catch(() => {});
  return !!result && !(result instanceof Promise) && !result.issues;
}

function wrappedSchemaOf({ node }: Plan, side: Side): JsonSchema | undefined {
  if (!node.standard?.jsonSchema) return undefined;
  try {
    const { $schema, ...schema } = node.standard.jsonSchema[side]({ target: "draft-2020-12" });
    // Its references would point into our document.
    return JSON.stringify(schema).includes('"$ref"') ? undefined : schema;
  } catch {
    return undefined;
  }
}

export const wrappedTraits = traitsOf("standard", undefined, {
  inside,
  takes: () => true,
  jsonSchema: (_, plan, side) => wrappedSchemaOf(plan, side) ?? { "x-type": "standard" },
  allows: (plan, missing) => missing === "optional" && takesUndefined(plan),
});
