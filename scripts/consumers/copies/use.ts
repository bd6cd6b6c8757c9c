import { deepStrictEqual, notStrictEqual } from "node:assert";
import { createValidator } from "@proviso/core";
import type * as declared from "./declared.js";
import type { Open } from "./door.js";

/** Sends good and bad input through an adapter, once with each copy's validator. */
export async function use(open: Open, application: typeof declared): Promise<void> {
  notStrictEqual(application.createValidator, createValidator, "There is only one copy of core");
  for (const create of [createValidator, application.createValidator]) {
    const validator = create({ bundles: [application.de] });
    const door = await open(application, { validator, groups: [application.Guest], locale: () => "de" });

    async function answerTo(email: string, seats: number) {
      const { status, said } = await door.send({ email, seats });
      return [status, typeof said === "string" ? said : said.map(({ path, message }) => `${path.at(-1)} ${message}`)];
    }

    try {
      deepStrictEqual(await answerTo(" ada@example.com ", 5), [200, "member ada@example.com"]);
      deepStrictEqual(await answerTo("bad", 6), [
        400,
        ["email muss eine gültige E-Mail-Adresse sein", "seats darf höchstens 5 sein"],
      ]);
      deepStrictEqual(await answerTo("taken@example.com", 1), [409, ["email is taken"]]);
    } finally {
      await door.close();
    }
  }
}
