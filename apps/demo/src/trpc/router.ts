import { toWire } from "@proviso/core";
import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC, TRPCError } from "@trpc/server";
import type { Context } from "../context.js";
import { Business } from "../rules/business.js";
import { Employee } from "../rules/employee.js";
import { FridgeFood, PantryFood } from "../rules/food.js";
import { OnCreate, OnUpdate } from "../rules/groups.js";
import { VipGuest } from "../rules/guest.js";
import { Order } from "../rules/order.js";
import { Registration, refuseTakenName } from "../rules/registration.js";
import { PdfUpload } from "../rules/upload.js";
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
  guests: {
    add: t.procedure.concat(validateInput(VipGuest, options)).mutation(({ ctx, input }) => ctx.guests.add(input)),
  },
  users: {
    register: t.procedure
      .concat(validateInput(Registration, options))
      .mutation(async ({ ctx, input }) => (await ctx.users.add(input)) ?? refuseTakenName()),
  },
  orders: {
    place: t.procedure
      .concat(validateInput(Order, options))
      .mutation(async ({ ctx, input }) => ({ ...(await ctx.orders.add(input)), warnings: toWire(ctx.warnings) })),
  },
  employees: {
    create: t.procedure
      .concat(validateInput(Employee, { ...options, groups: [OnCreate] }))
      .mutation(({ ctx, input }) => ctx.employees.add(input)),
    update: t.procedure
      .concat(validateInput(Employee, { ...options, groups: [OnUpdate] }))
      .mutation(async ({ ctx, input }) => {
        const employee = await ctx.employees.replace(input);
        if (!employee) throw new TRPCError({ code: "NOT_FOUND", message: "No employee has this id" });
        return employee;
      }),
  },
  businesses: {
    add: t.procedure.concat(validateInput(Business, options)).mutation(({ ctx, input }) => ctx.businesses.add(input)),
  },
  documents: {
    upload: t.procedure
      .concat(validateInput(PdfUpload, { ...options, formData: true }))
      .mutation(({ ctx, input }) => ctx.documents.add(input)),
  },
});

export type AppRouter = typeof router;
