// Serves the order through tRPC, with and without validation.
import * as p from "@proviso/core";
import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { order } from "../loads/order.js";
import { serve } from "../serve.js";

const t = initTRPC.create({ errorFormatter: withViolations });
const bare = () => t.procedure.input((raw) => raw as { items: unknown[] }).mutation(({ input }) => input.items.length);
const router = t.router({
  bare: bare(),
  control: bare(),
  checked: t.procedure.concat(validateInput(order.proviso(p))).mutation(({ input }) => input.items.length),
});

serve(createHTTPHandler({ router }));
