import { checkAsync, object, size, string, toLowerCase, type ValidatorContext } from "@proviso/core";

interface Services {
  users: { exists(name: string): Promise<boolean> };
}

const available = checkAsync(
  async (name: string, { services }: ValidatorContext<Services>) => !(await services.users.exists(name)),
  { code: "available", message: "is taken", payload: { status: 409 } },
);

// The look-up runs only for a name that is long enough.
export default object({ username: string(toLowerCase(), size({ min: 3 }), available) });

const services: Services = { users: { exists: async (name) => name === "ada" } };

export const options = { services };
