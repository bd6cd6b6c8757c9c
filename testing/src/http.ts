import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Lets a server, or an Express app, listen until the test ends. Gives its origin. */
export async function listen(app) {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

export const json = (body, headers = {}) => ({
  method: "POST",
  headers: { "content-type": "application/json", ...headers },
  body: typeof body === "string" ? body : JSON.stringify(body),
});

export const urlencoded = (body) => json(body, { "content-type": "application/x-www-form-urlencoded" });

export function multipart(...entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return { method: "POST", body };
}

/** Sends a request, and reads the answer. `found` has the part, path and code of each violation in a problem. */
export async function request(url, init) {
  const response = await fetch(url, init);
  const text = await response.text();
  const body = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
  const found = body?.violations?.map((violation) => [violation.in, violation.path.join("."), violation.code]);
  return { status: response.status, headers: response.headers, text, body, found };
}
