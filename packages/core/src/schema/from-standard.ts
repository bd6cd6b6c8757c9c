import { type AsyncSchema, askLater } from "../engine/deferred/pending.js";
import { reportMissing } from "../engine/mismatch.js";
import { markMistyped, refuseType } from "../engine/report.js";
import { isThenable, refusePromise } from "../engine/verdict.js";
import { invalidDefinition, validatorThrew } from "../errors.js";
import type { JsonSchema } from "../model/constraint.js";
import { pathOf } from "../model/container.js";
import type { Plan, SchemaKind, Side } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import type { Walker } from "../model/run.js";
import type { StandardJsonProps, StandardProps, StandardResult } from "../model/standard-schema.js";
import { isMissing } from "../value/kind.js";
import { schemaKind } from "./kind.js";
import { declare, derive, Schema } from "./schema.js";
import type { FieldsOf, Present, Rules } from "./types.js";

type Wrapped = StandardProps<unknown, unknown> & Partial<StandardJsonProps<unknown, unknown>>;
type Answer = StandardResult<unknown>;

const issueRule = engineRule("schema");

/** The parts of a library's default messages that quote the rejected value, which must not reach a client. */
const QUOTED_VALUE = new Map([
  ["valibot", /(?<=^Invalid .*)(?: but received|: Received) .*/gs],
  ["arktype", /\(.*\) (?=must be\.\.\.\n)| \(was .*/gs],
  ["zod", /(?<=^Invalid enum value\. .*), received .*/gs],
]);

/** Reports the wrapped schema's issues, or returns its output. They count as wrong types: constraints never see the value. */
const accepting =
  ({ vendor }: Wrapped, plan: Plan): AsyncSchema["accept"] =>
  (run, answer, given, parent, key) => {
    if (!answer.issues) return answer.value;
    const value = isEmptyText(plan, given) ? undefined : given;
    if (isMissing(value)) {
      reportMissing(run, plan, value, parent, key);
      return value;
    }
    const base = pathOf(parent, key);
    const quoted = QUOTED_VALUE.get(vendor);
    markMistyped(run, base);
    for (const { message, path = [] } of answer.issues.length ? answer.issues : [{ message: "is not valid" }]) {
      // Array.from, because ArkType's paths are a subclass of Array whose `map` does not work as usual.
      const below = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      const template = (quoted ? message.replace(quoted, "") : message).replace(/[\\{}]/g, "\\$&");
      const keys = below.map((step) => (typeof step === "number" ? step : String(step)));
      refuseType(run, { ...issueRule, template }, [...base, ...keys], value);
    }
    return value;
  };

const isEmptyText = ({ bindsText }: Plan, value: unknown) => bindsText && value === "";

// Only the wrapped schema knows what a form's empty text stands for. It is asked about absence first, and then about
// the text, which counts only if it stays text: a schema that coerces would make 0 of it.
const ifText = (answer: Answer): Answer =>
  !answer.issues && typeof answer.value === "string" ? answer : { issues: [] };

function askingNow(wrapped: Wrapped, plan: Plan): Walker {
  const name = `the ${wrapped.vendor} schema`;
  const accept = accepting(wrapped, plan);
  return (value, run, parent, key) => {
    const ask = (about: unknown) => {
      let answer: unknown;
      try {
        answer = wrapped.validate(about);
      } catch (error) {
        validatorThrew(name, pathOf(parent, key), error);
      }
      if (isThenable(answer)) refusePromise(name, pathOf(parent, key), answer, "use fromStandard(schema).async()");
      return answer as Answer;
    };
    const isEmpty = isEmptyText(plan, value);
    const answer = ask(isEmpty ? undefined : value);
    return accept(run, isEmpty && answer.issues ? ifText(ask("")) : answer, value, parent, key);
  };
}

/** Leaves a stand-in where the output will go. */
function askingLater(wrapped: Wrapped, plan: Plan): Walker {
  const schema: AsyncSchema = {
    async ask(value, parent, key) {
      try {
        const isEmpty = isEmptyText(plan, value);
        const answer = await wrapped.validate(isEmpty ? undefined : value);
        return isEmpty && answer.issues ? ifText(await wrapped.validate("")) : answer;
      } catch (error) {
        return validatorThrew(`the ${wrapped.vendor} schema`, pathOf(parent, key), error);
      }
    },
    accept: accepting(wrapped, plan),
  };
  return (value, run, parent, key) => askLater(run, schema, value, parent, key);
}

/** A schema that takes time to answer may. */
function mayTakeUndefined(wrapped: Wrapped): boolean {
  const answer = wrapped.validate(undefined);
  if (!isThenable(answer)) return !!answer && !answer.issues;
  answer.then(undefined, () => {});
  return true;
}

function jsonSchemaOf({ jsonSchema }: Wrapped, side: Side): JsonSchema | undefined {
  if (!jsonSchema) return undefined;
  try {
    const { $schema, ...schema } = jsonSchema[side]({ target: "draft-2020-12" });
    // Its references would point into our document.
    return JSON.stringify(schema).includes('"$ref"') ? undefined : schema;
  } catch {
    return undefined;
  }
}

const wrapperKind = (wrapped: Wrapped): SchemaKind =>
  schemaKind({
    type: "standard",
    valueKind: undefined,
    transforms: true,
    emptyText: () => "",
    mightTake: () => true,
    walkInside: (plan) => (plan.node.isAsync ? askingLater : askingNow)(wrapped, plan),
    jsonSchema: (_, __, side) => jsonSchemaOf(wrapped, side) ?? { "x-type": "standard" },
    allows: (_, missing) => missing === "optional" && mayTakeUndefined(wrapped),
    describe: () => ({ vendor: wrapped.vendor }),
  });

/** Another library's schema, wrapped. */
export class WrappedSchema<Out, In, Services> extends Schema<Out, In, Services> {
  /**
   * Says that the wrapped schema may return a promise. It then needs `validateAsync`.
   *
   * @example
   * import { z } from "zod";
   * fromStandard(z.string().refine(async (name) => name !== "ada")).async();
   */
  async(): this {
    return derive(this, { isAsync: true });
  }
}

/**
 * Wraps a Zod, Valibot or ArkType schema, or any other Standard Schema, so that constraints can be added to it.
 * Its issues become violations with the code `schema`.
 *
 * @example
 * import { z } from "zod";
 * validate(fromStandard(z.string().transform(Number), min(1)), "0").violations[0]?.code; // => "min"
 */
export function fromStandard<In, Out, A, B, C, D, E, F, G>(
  schema: { readonly "~standard": StandardProps<In, Out> },
  ...constraints: Rules<NoInfer<Present<Out>>, NoInfer<FieldsOf<Out>>, A, B, C, D, E, F, G>
): WrappedSchema<Out, In, NoInfer<A & B & C & D & E & F & G>> {
  const wrapped = schema?.["~standard"];
  if (typeof wrapped?.validate !== "function") invalidDefinition("fromStandard takes a Standard Schema");
  return declare(wrapperKind(wrapped), constraints, {}, WrappedSchema);
}
