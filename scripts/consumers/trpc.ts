import { integer, min, object } from "@proviso/core";
import { validateInput, withViolations } from "@proviso/trpc";
import { violationsOf } from "@proviso/trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";

export const t = initTRPC.create({ errorFormatter: withViolations });
export const router = t.router({
  join: t.procedure.concat(validateInput(object({ age: integer(min(18)) }))).mutation(({ input }) => {
    // @ts-expect-error the input is typed
    input.name;
    return input.age.toFixed();
  }),
});

const req = new Request("http://127.0.0.1/join", {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: '{"age":3}',
});
fetchRequestHandler({ endpoint: "", req, router }).then(async (response) => {
  const { error } = (await response.json()) as { error: unknown };
  if (response.status === 400) console.log(JSON.stringify(violationsOf(error)));
});
