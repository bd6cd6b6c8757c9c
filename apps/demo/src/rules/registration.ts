import {
  check,
  Default,
  defineConstraint,
  email,
  fieldsMatch,
  notBlank,
  type Output,
  object,
  oneOf,
  pattern,
  string,
  strongPassword,
  type ValidatorContext,
} from "@proviso/core";
import { CheapFirst, Lookups } from "./groups.js";

interface Services {
  users: { has(username: string): Promise<boolean> };
}

export const usernameAvailable = defineConstraint({
  name: "usernameAvailable",
  mode: "async",
  validatedBy: {
    string:
      () =>
      async (username, { services }: ValidatorContext<Services>) =>
        !(await services.users.has(username)),
  },
});

const Address = object({
  street: string(notBlank()),
  city: string(notBlank()),
  country: string(oneOf(["US"])),
});

/** By itself this runs no look-up, so a browser can use it. */
export const RegistrationFields = object(
  {
    username: string(
      pattern(/user_\w{3,}/, { message: "{registration.username}" }),
      usernameAvailable({ groups: [Lookups], payload: { status: 409 } }),
    ),
    password: string(strongPassword()),
    confirmPassword: string(),
    email: string(email()),
    confirmEmail: string(),
    phone: string(pattern(/\d{9,13}/, { message: "{registration.phone}" })),
    address: Address,
  },
  fieldsMatch({ field: "password", match: "confirmPassword" }),
  fieldsMatch({ field: "email", match: "confirmEmail" }),
  // It has no path, so a form shows it on top.
  check(({ username, password }) => !username || !password.toLowerCase().includes(username.toLowerCase()), {
    code: "passwordWithoutUsername",
    message: "{registration.password}",
    reads: ["username", "password"],
  }),
);

/** The order is declared here, so that no route can forget the look-up. */
export const Registration = RegistrationFields.convertGroups([{ from: Default, to: CheapFirst }]);

export type Registration = Output<typeof Registration>;
