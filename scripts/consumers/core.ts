import { rejects, strictEqual, throws } from "node:assert";
import * as p from "@proviso/core";
import de from "@proviso/core/locales/de";

const OnCreate = p.group("OnCreate", { extends: [p.Default] });
const unused = p.defineConstraint({
  name: "unused",
  message: "is taken",
  mode: "async",
  validatedBy: { string: () => async (name) => name !== "ann" },
});
const User = p.object({
  email: p.string(p.email()),
  site: p.string(p.url()),
  age: p.integer(p.min(18, { groups: [OnCreate] })),
  born: p.date(p.past()),
  tags: p.set(p.string()),
});

const codesOf = ({ violations }: { violations: readonly p.Violation[] }) => violations.map(({ code }) => code).join();

export async function use() {
  // Under Jest, a clone comes from another realm, as does whatever Node itself parses.
  const parsed = structuredClone({ email: "ann@example.com", site: "https://example.com", age: 3 });
  const user = Object.assign(parsed, { born: new Date(0), tags: new Set(["a"]) });
  strictEqual(p.assertValid(User, user).born.getTime(), 0);
  strictEqual(codesOf(p.validate(User, { ...user, email: "ann", site: "example" })), "email,url");
  throws(() => p.assertValid(User, {}), p.ValidationError);

  for (const codegen of [true, false]) {
    const validator = p.createValidator({ bundles: [de], codegen });
    const { violations } = validator.validate(User, user, { groups: [OnCreate], locale: "de" });
    strictEqual(violations.map(({ message }) => message).join(), "muss mindestens 18 sein");
  }

  strictEqual(await p.assertValidAsync(p.string(unused()), "bob"), "bob");
  await rejects(p.assertValidAsync(p.string(unused()), "ann"), p.ValidationError);
}
