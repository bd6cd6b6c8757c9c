import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { View } from "../messages.js";
import type { Rules } from "./load-rules.js";
import { answer } from "./views.js";

/** The answer of a tRPC server whose one mutation returns its input. */
export async function askTrpc({ schema, options }: Rules, json: string, locale: string): Promise<View> {
  const t = initTRPC.create({ errorFormatter: withViolations, allowOutsideOfServer: true, isDev: false });
  const submit = t.procedure
    .concat(validateInput(schema, { ...options, locale: () => locale }))
    .mutation(({ input }) => input);
  const response = await fetchRequestHandler({
    endpoint: "/trpc",
    router: t.router({ submit }),
    req: new Request("http://localhost/trpc/submit", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: json,
    }),
  });
  return answer(response.ok, `POST /trpc/submit: ${response.status}`, await response.json());
}
