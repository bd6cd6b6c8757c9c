import { joined, js } from "../engine/source.js";
import { NOTHING } from "../metadata/keywords.js";
import { engineRule, type Rule } from "../plan/rule.js";
import { kindOf } from "../value/kind.js";
import { bigintFromText, booleanFromText, numberFromText } from "./scalars.js";
import { type Traits, traitsOf } from "./traits.js";

const READERS: Partial<Record<string, (text: string) => unknown>> = {
  number: numberFromText,
  bigint: bigintFromText,
  boolean: booleanFromText,
};

/** Up to this many values, comparing with each beats a look-up. */
const FEW = 8;

export const enumRule = (allowed: readonly unknown[]): Rule =>
  engineRule("type", "enum", { expected: "enum", allowed });

export function enumTraits(values: readonly unknown[]): Traits {
  const present = values.filter((value) => value !== null);
  const allowed = new Set<unknown>(present);
  const kind = new Set(values.map(kindOf)).size === 1 && values[0] !== null ? kindOf(values[0]) : undefined;
  return traitsOf("enum", kind, {
    test: (value) => allowed.has(value),
    typeRule: enumRule(values),
    fromText: (text) =>
      typeof text !== "string" || allowed.has(text)
        ? text
        : (present.find((value) => value === READERS[typeof value]?.(text)) ?? text),
    ...(values.length <= FEW && {
      emitTest: (x, unit) =>
        joined(
          present.map((value) => js`${x}===${unit.refer(value)}`),
          js`||`,
        ),
    }),
    jsonSchema() {
      const inJson = present.filter((value) => typeof value !== "bigint");
      return inJson.length > 0 ? { ...(kind && { type: kind }), enum: inJson } : NOTHING;
    },
  });
}
