import {
  Default,
  defineConstraint,
  email,
  fieldsMatch,
  group,
  pattern,
  sequence,
  string,
  strongPassword,
  toLowerCase,
  trim,
  type ValidatorContext,
} from "@proviso/core";
import { field, rules } from "@proviso/core/classes";
import type { UserStore } from "./user-store.js";

const Lookups = group("Lookups", { extends: [] });

/** The store is asked only once every other rule has passed. */
export const CheapFirst = sequence("CheapFirst", [Default, Lookups]);

const usernameAvailable = defineConstraint({
  name: "usernameAvailable",
  messages: { "usernameAvailable.message": "is already taken" },
  mode: "async",
  validatedBy: {
    string:
      () =>
      async (username, { services }: ValidatorContext<{ users: UserStore }>) =>
        !(await services.users.has(username)),
  },
});

export const available = usernameAvailable({ groups: [Lookups], payload: { status: 409 } });

@rules(fieldsMatch({ field: "password", match: "confirmPassword" }))
export class Registration {
  @field(string(trim(), toLowerCase(), pattern(/[a-z]\w{2,19}/), available))
  username!: string;

  @field(string(trim(), email()))
  email!: string;

  @field(string(strongPassword()))
  password!: string;

  @field(string())
  confirmPassword!: string;
}
