// A team's shared package of rules. It is compiled with declarations, so every inferred type has to be nameable.
import { strictEqual } from "node:assert";
import * as p from "@proviso/core";
import { fileType } from "@proviso/core/files";
import { iban } from "@proviso/core/identifiers";
import de from "@proviso/core/locales/de";

export const differs = p.defineConstraint({
  name: "differs",
  attributes: { field: p.fieldName(), from: p.fieldName().optional() },
  validatedBy: {
    object:
      () =>
      (_, { services }: p.ValidatorContext<{ strict: boolean }>) =>
        services.strict,
  },
});
export const amount = p.defineConstraint({ name: "amount", composedOf: () => [p.notNull(), p.min(0)] });
export const Account = p.object(
  {
    iban: p.string(iban()),
    scan: p.file(fileType({ allowed: ["image/*"] })).optional(),
    kind: p.enumOf(["a", "b"]).default("a"),
  },
  differs({ field: "iban" }),
);
export const Patch = Account.pick(["iban"])
  .extend({ pair: p.tuple([p.date(), p.number(amount())]) })
  .partial();
export const Many = p.record(p.enumOf(["a"]), p.union([p.array(Account), p.fromStandard(p.string()).async()]));
export const validator = p.createValidator({ bundles: [de], services: { strict: true } });
export const bound = validator.bind(Patch);
export const { validate } = validator;
export const check = (input: unknown) => validator.validate(Patch, input);

export function use() {
  const { violations } = check({ iban: "DE00", pair: [new Date(0), -1] });
  strictEqual(violations.map(({ code }) => code).join(), "iban,min");
}
