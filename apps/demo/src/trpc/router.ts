import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import type { Context } from "../context.js";
import { FridgeFood, PantryFood } from "../rules/food.js";
import { validator } from "../validator.js";

const t = initTRPC.context<Context>().create({
  isDev: false,
  errorFormatter(options) {
    const shape = withViolations(options);
    // Proviso hides what a validator throws, but tRPC would send the message of a resolver's own failure.
    return shape.data.httpStatus === 500 ? { ...shape, message: "Internal server error" } : shape;
  },
});

// Validators get their services from `ctx`.
const options = { validator, locale: (ctx: Context) => ctx.locale };

export const router = t.router({
  fridge: {
    add: t.procedure
      .concat(validateInput(FridgeFood, options))
      .mutation(({ ctx, input }) => ctx.food.add("fridge", input)),
  },
  pantry: {
    add: t.procedure
      .concat(validateInput(PantryFood, options))
      .mutation(({ ctx, input }) => ctx.food.add("pantry", input)),
  },
});

export type AppRouter = typeof router;
