import { validateInput } from "@proviso/trpc";
import { Paging } from "../lib/fields";
import { signUp } from "./sign-up-procedure";
import { t } from "./trpc";

export const router = t.router({
  signUp,
  pages: t.procedure.concat(validateInput(Paging)).query(({ input }) => ({ number: input.cursor ?? 1 })),
});

export type Router = typeof router;
