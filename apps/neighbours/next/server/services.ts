import "server-only";
import { createValidator, type Output } from "@proviso/core";
import type { Signup } from "../lib/signup";

type User = Output<typeof Signup>;

function createServices() {
  const stored: User[] = [{ name: "Ada", born: new Date("1815-12-10"), address: { city: "London" } }];
  const users = {
    all: async () => stored,
    has: async (name: string) => stored.some((user) => user.name === name),
    async add(user: User) {
      stored.push(user);
      return user;
    },
  };
  return { users, validator: createValidator() };
}

// Pages and route handlers each get a copy of every module, core included. So this validator meets the other's schemas.
const shared: typeof globalThis & { services?: ReturnType<typeof createServices> } = globalThis;
shared.services ??= createServices();

export const { users, validator } = shared.services;
