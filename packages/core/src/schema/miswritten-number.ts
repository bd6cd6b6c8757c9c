import { engineRule, type Rule } from "../model/rule.js";

/** Digits with a separator between them, or digits of another script. */
const MISWRITTEN = /\d[\s,.'’]\d|(?!\d)\p{Nd}/u;

/** An `explainType` whose rule is about a string, which makes the type's message show how to write a number. */
export function explainMiswritten(type: "number" | "integer" | "bigint") {
  const rule: Rule = { ...engineRule("type", type, { expected: type }), kind: "string" };
  return (value: unknown, bindsText: boolean): Rule | undefined =>
    bindsText && typeof value === "string" && MISWRITTEN.test(value) ? rule : undefined;
}
