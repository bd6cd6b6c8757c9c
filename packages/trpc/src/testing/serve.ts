import { listen } from "@proviso/testing/http";
import {
  createTRPCClient,
  httpBatchLink,
  httpLink,
  httpSubscriptionLink,
  isNonJsonSerializable,
  splitLink,
} from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { EventSource } from "eventsource";
import superjson from "superjson";
import { violationsOf } from "../client.js";
import { withViolations } from "../index.js";

/** In development mode, where tRPC sends stacks. */
export const t = initTRPC.create({ errorFormatter: withViolations, transformer: superjson, isDev: true });

export const echo = ({ input }) => input;

/** The error that a call fails with. */
export const failure = (call) =>
  call.then(
    (value) => Promise.reject(new Error(`The call succeeded with ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** The path and code of each violation that a call is refused with. */
export const found = async (call) => violationsOf(await failure(call)).map(({ path, code }) => [path.join("."), code]);

/** The events of a subscription, and the error that ended it, if any. */
export function collect(procedure, input) {
  const events = [];
  return new Promise((resolve) => {
    procedure.subscribe(input, {
      onData: (event) => events.push(event),
      onError: (error) => resolve({ events, error }),
      onComplete: () => resolve({ events }),
    });
  });
}

/** Serves procedures until the test ends. The context is the JSON in the header `x-context`. */
export async function serve(procedures, root = t) {
  const errors = [];
  const server = createHTTPServer({
    router: root.router(procedures),
    createContext: ({ req }) => JSON.parse(req.headers["x-context"] ?? "{}"),
    onError: ({ error }) => errors.push(error),
  });
  const url = await listen(server);

  function connect(context = {}) {
    const options = { url, transformer: root._config.transformer, headers: { "x-context": JSON.stringify(context) } };
    const link = splitLink({
      condition: ({ type }) => type === "subscription",
      true: httpSubscriptionLink({ ...options, EventSource }),
      false: splitLink({
        condition: ({ input }) => isNonJsonSerializable(input),
        true: httpLink(options),
        false: httpBatchLink(options),
      }),
    });
    return createTRPCClient({ links: [link] });
  }
  return { client: connect(), connect, errors, url };
}
