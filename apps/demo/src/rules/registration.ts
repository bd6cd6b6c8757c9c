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
  trim,
  ValidationError,
  type ValidatorContext,
  violation,
} from "@proviso/core";
import { CheapFirst, Lookups } from "./groups.js";

interface Services {
  users: { has(username: string): Promise<boolean> };
}

const usernameAvailable = defineConstraint({
  name: "usernameAvailable",
  mode: "async",
  validatedBy: {
    string:
      () =>
      async (username, { services }: ValidatorContext<Services>) =>
        !(await services.users.has(username)),
  },
});

const available = usernameAvailable({ groups: [Lookups], payload: { status: 409 } });

/** For a write that lost a race: the name passed its look-up, and then the database's unique index refused it. */
export const nameTaken = (...path: string[]) => violation(available, [...path, "username"]);

export function refuseTakenName(...path: string[]): never {
  throw new ValidationError([nameTaken(...path)]);
}

const Address = object({
  street: string(notBlank()).meta({ examples: ["1 Main Street"] }),
  city: string(notBlank()).meta({ examples: ["Springfield"] }),
  country: string(oneOf(["US"])),
}).meta({ id: "Address", description: "A postal address in the United States." });

/** By itself this runs no look-up, so a browser can use it. */
export const RegistrationFields = object(
  {
    username: string(pattern(/user_\w{3,}/, { message: "{registration.username}" }), available).meta({
      description: "A name that nobody has yet.",
      examples: ["user_ada"],
    }),
    password: string(strongPassword()).meta({
      description: "It must not contain the username.",
      examples: ["Correct-Horse-9"],
    }),
    confirmPassword: string().meta({ description: "The same as `password`.", examples: ["Correct-Horse-9"] }),
    email: string(trim(), email()).meta({ examples: ["ada@example.com"] }),
    confirmEmail: string(trim()).meta({ description: "The same as `email`.", examples: ["ada@example.com"] }),
    phone: string(pattern(/\d{9,13}/, { message: "{registration.phone}" })).meta({ examples: ["2025550123"] }),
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
export const Registration = RegistrationFields.convertGroups([{ from: Default, to: CheapFirst }]).meta({
  id: "Registration",
  description: "What a new user fills in.",
});

export type Registration = Output<typeof Registration>;
