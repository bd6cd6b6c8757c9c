import {
  type AnySchema,
  check,
  createValidator,
  date,
  file,
  integer,
  object,
  string,
  type ValidatorContext,
  type Violation,
  type WireViolation,
} from "@proviso/core";
import { createTRPCClient, type TRPCClientError } from "@trpc/client";
import { type inferRouterError, type inferRouterInputs, type inferRouterOutputs, initTRPC } from "@trpc/server";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { validateInput, validateOutput, withViolations } from "./index.js";

interface Context {
  plan: number;
  language: string;
}

const t = initTRPC.context<Context>().meta<{ role?: string }>().create({ errorFormatter: withViolations });
const bare = initTRPC.create();

const Event = object({ at: date(), guests: integer().default(1) });
const Seats = object({
  seats: integer(check((seats, { services }: ValidatorContext<{ plan: number }>) => seats <= services.plan)),
});

const router = t.router({
  add: t.procedure.concat(validateInput(Event)).mutation(({ input, ctx }) => {
    expectTypeOf(input).toEqualTypeOf<{ at: Date; guests: number }>();
    expectTypeOf(ctx).toEqualTypeOf<{ plan: number; language: string; warnings: readonly Violation[] }>();
    return input.guests;
  }),
  chained: t.procedure
    .input(z.object({ team: z.string() }))
    .concat(validateInput(Seats))
    .input(z.object({ note: z.string() }))
    .query(({ input }) => expectTypeOf(input).toEqualTypeOf<{ team: string; seats: number; note: string }>() && 1),
  upload: t.procedure.concat(validateInput(object({ document: file() }))).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<{ document: File }>();
  }),
  ticks: t.procedure.concat(validateInput(integer())).subscription(async function* ({ input }) {
    expectTypeOf(input).toEqualTypeOf<number>();
    yield input;
  }),
  profile: t.procedure
    .concat(validateInput(string()))
    .concat(validateOutput(object({ name: string().default("") })))
    .query(() => ({})),
  direct: t.procedure.input(Event).query(({ input }) => expectTypeOf(input.at).toEqualTypeOf<Date>() && 1),
});

// The client sees the input type.
type Inputs = inferRouterInputs<typeof router>;
expectTypeOf<Inputs["add"]>().toEqualTypeOf<{ at: Date | string; guests?: number | undefined }>();
expectTypeOf<Inputs["chained"]>().toEqualTypeOf<{ team: string; seats: number; note: string }>();
expectTypeOf<Inputs["upload"]>().toEqualTypeOf<{ document: File } | FormData>();
expectTypeOf<Inputs["profile"]>().toEqualTypeOf<string>();
expectTypeOf<inferRouterOutputs<typeof router>["add"]>().toEqualTypeOf<number>();
expectTypeOf<inferRouterOutputs<typeof router>["profile"]>().toEqualTypeOf<{ name: string }>();

const client = createTRPCClient<typeof router>({ links: [] });
client.upload.mutate(new FormData());
// @ts-expect-error This procedure takes no FormData.
client.add.mutate(new FormData());
// @ts-expect-error `at` is missing.
client.add.mutate({ guests: 2 });

declare const error: TRPCClientError<typeof router>;
expectTypeOf(error.data?.violations).toEqualTypeOf<WireViolation[] | undefined>();
expectTypeOf(error.data?.httpStatus).toEqualTypeOf<number | undefined>();

// @ts-expect-error The handler returns what the output schema does not accept.
t.procedure.concat(validateOutput(object({ name: string() }))).query(() => ({ name: 1 }));

// Services come from the context, the validator or the `services` option.
const validator = createValidator({ services: { plan: 5 } });
const wrong = initTRPC.context<{ plan: string }>().create();
bare.procedure.concat(validateInput(Seats, { validator }));
t.procedure.concat(validateInput(Seats, { validator, locale: (ctx: Context) => ctx.language }));
bare.procedure.concat(validateInput(Seats, { services: () => ({ plan: 5 }) }));
bare.procedure.use(({ next }) => next({ ctx: { plan: 5 } })).concat(validateInput(Seats));
wrong.procedure.concat(validateInput(Seats, { services: (ctx: { plan: string }) => ({ plan: Number(ctx.plan) }) }));
// @ts-expect-error The context lacks `plan`.
bare.procedure.concat(validateInput(Seats));
// @ts-expect-error The context lacks `plan`.
bare.procedure.concat(validateOutput(Seats));
// @ts-expect-error The context's `plan` has the wrong type.
wrong.procedure.concat(validateInput(Seats));
// @ts-expect-error The context's `plan` would replace the validator's, and has the wrong type.
wrong.procedure.concat(validateInput(Seats, { validator }));
// @ts-expect-error The option does not give `plan`.
validateInput(Seats, { services: () => ({ other: 5 }) });
// @ts-expect-error The context lacks what `locale` reads.
bare.procedure.concat(validateInput(Event, { locale: (ctx: Context) => ctx.language }));

// A procedure with a custom caller, such as a server action.
const action = t.procedure
  .experimental_caller(async () => undefined)
  .concat(validateInput(string()))
  .mutation(({ input }) => input.length);
expectTypeOf(action).toEqualTypeOf<(input: string) => Promise<number>>();

// A team's own formatter keeps its fields.
const own = initTRPC.create({
  errorFormatter: ({ shape, error }) =>
    withViolations({ error, shape: { ...shape, data: { ...shape.data, requestId: "r1" } } }),
});
const ownRouter = own.router({});
type OwnData = inferRouterError<typeof ownRouter>["data"];
expectTypeOf<OwnData["requestId"]>().toEqualTypeOf<string>();
expectTypeOf<OwnData["violations"]>().toEqualTypeOf<WireViolation[] | undefined>();

// A team's own wrapper, for any schema.
const taking = <S extends AnySchema>(schema: S) => t.procedure.concat(validateInput(schema));
const giving = <S extends AnySchema>(schema: S) => bare.procedure.concat(validateOutput(schema));
const inLanguage = <S extends AnySchema>(schema: S) =>
  t.procedure.concat(validateInput(schema, { validator, locale: (ctx: Context) => ctx.language }));
const withPlan = <S extends AnySchema>(schema: S) =>
  bare.procedure.concat(validateInput(schema, { services: () => ({ plan: 5 }) }));
const wrapped = t.router({
  add: taking(Event).mutation(({ input }) => expectTypeOf(input).toEqualTypeOf<{ at: Date; guests: number }>() && 1),
  seats: inLanguage(Seats).query(({ input }) => input.seats),
  plan: withPlan(Seats).query(({ input }) => input.seats),
});
expectTypeOf<inferRouterInputs<typeof wrapped>["add"]>().toEqualTypeOf<Inputs["add"]>();
// @ts-expect-error The handler returns what the output schema does not accept.
giving(string()).query(() => 1);

// Services still count where the type arguments are written out, or the schema is one of two.
declare const either: typeof Seats | typeof Event;
t.procedure.concat(validateInput(either));
// @ts-expect-error The context lacks `plan`.
bare.procedure.concat(validateInput(either));
// @ts-expect-error The context lacks `plan`.
bare.procedure.concat(validateInput<typeof Seats>(Seats));
