import { strictEqual } from "node:assert";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { assertValid, integer, min, object } from "@proviso/core";
import { validateInput, validateOutput, withViolations } from "@proviso/trpc";
import { violationsOf } from "@proviso/trpc/client";
import { createTRPCClient, httpLink, TRPCClientError } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";

const Person = object({ age: integer(min(18)) });

export const t = initTRPC.create({ errorFormatter: withViolations });
export const router = t.router({
  join: t.procedure.concat(validateInput(Person)).mutation(({ input }) => {
    // @ts-expect-error the input is typed
    input.name;
    return input.age + 1;
  }),
  faulty: t.procedure.concat(validateOutput(Person)).query(() => ({ age: 3 })),
  // The adapter has to know an error of the application's copy of core.
  thrown: t.procedure.query(() => assertValid(Person, { age: 3 })),
});

const answerTo = (call: Promise<unknown>) =>
  call.catch((error) => {
    if (!(error instanceof TRPCClientError)) throw error;
    return [error.data.httpStatus, ...violationsOf(error).map(({ message }) => message)].join(" ");
  });

export async function use() {
  const server = createHTTPServer({ router }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url })] });
  try {
    strictEqual(await answerTo(client.join.mutate({ age: 20 })), 21);
    strictEqual(await answerTo(client.join.mutate({ age: 3 })), "400 must be at least 18");
    strictEqual(await answerTo(client.faulty.query()), "500");
    strictEqual(await answerTo(client.thrown.query()), "400 must be at least 18");
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
