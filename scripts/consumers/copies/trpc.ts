import type { WireViolation } from "@proviso/core";
import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import type { Open } from "./door.js";
import { doorOf } from "./http.js";

interface Answer {
  result?: { data: string };
  error?: { data: { violations?: WireViolation[] } };
}

export const open: Open = ({ MemberSchema, join }, options) => {
  const t = initTRPC.create({ errorFormatter: withViolations });
  const router = t.router({
    join: t.procedure.concat(validateInput(MemberSchema, options)).mutation(({ input }) => join(input)),
  });
  return doorOf(createHTTPServer({ router }), ({ result, error }: Answer) => result?.data ?? error?.data.violations);
};
