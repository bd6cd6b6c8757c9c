import { Injectable } from "@nestjs/common";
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
} from "@proviso/core";
import { annotation, field, fromClass, rules } from "@proviso/core/classes";
import { UserStore } from "./user-store.js";

const Lookups = group("Lookups", { extends: [] });

/** The store is asked only once every other rule has passed. */
export const CheapFirst = sequence("CheapFirst", [Default, Lookups]);

@Injectable()
export class UsernameValidator {
  constructor(private readonly users: UserStore) {}

  async isValid(username: string): Promise<boolean> {
    return !(await this.users.has(username));
  }
}

const usernameAvailable = defineConstraint({
  name: "usernameAvailable",
  messages: { "usernameAvailable.message": "is already taken" },
  mode: "async",
  validatedBy: { string: fromClass(UsernameValidator) },
});
const UsernameAvailable = annotation(usernameAvailable);

const asConflict = { groups: [Lookups], payload: { status: 409 } };

/** The same rule, for the handler to report. */
export const available = usernameAvailable(asConflict);

@rules(fieldsMatch({ field: "password", match: "confirmPassword" }))
export class Registration {
  @UsernameAvailable(asConflict)
  @field(string(trim(), toLowerCase(), pattern(/[a-z]\w{2,19}/)))
  username!: string;

  @field(string(trim(), email()))
  email!: string;

  @field(string(strongPassword()))
  password!: string;

  @field(string())
  confirmPassword!: string;
}
