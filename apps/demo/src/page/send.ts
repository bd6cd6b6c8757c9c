import { formatPath, type WireViolation } from "@proviso/core";
import type { Call, Example } from "./calls.js";

/** One line of an answer. */
export interface Finding {
  readonly where?: string | undefined;
  readonly message: string;
  readonly code?: string;
  readonly severity?: string;
}

export interface Answer {
  readonly accepted: boolean;
  readonly verdict: string;
  readonly findings: readonly Finding[];
  /** The body, as it was sent. */
  readonly raw?: string;
}

export const findingOf = ({
  path,
  message,
  code,
  severity,
}: Omit<WireViolation, "path"> & { path: readonly (string | number)[] }): Finding => ({
  where: formatPath(path),
  message,
  code,
  severity,
});

/** Each protocol keeps violations, warnings and other errors in a place of its own. */
function readJson(text: string) {
  const body = JSON.parse(text);
  const error = body.error ?? body.errors?.[0] ?? body;
  const result = body.result?.data ?? body.data?.placeOrder ?? body;
  const violations = (error.data ?? error.extensions ?? error).violations ?? result.warnings ?? [];
  const message = error.message ?? error.detail ?? error.title;
  return { failed: error !== body, message, findings: violations.map(findingOf), raw: JSON.stringify(body, null, 2) };
}

function readForm(text: string): Finding[] {
  const form = new DOMParser().parseFromString(text, "text/html");
  return [...form.querySelectorAll(".problem")].map((problem) => ({
    where: problem.closest(".field")?.querySelector("label")?.textContent,
    message: problem.textContent,
  }));
}

/** Sends an example as a dry run, which stores nothing, so that the next protocol finds the same database. */
export async function send(call: Call, example: Example, locale: string): Promise<Answer> {
  const [url, init] = call.request(example);
  const response = await fetch(url, {
    ...init,
    headers: { ...init.headers, "accept-language": locale, "dry-run": "true" },
  });
  const text = await response.text();
  const status = response.redirected ? `redirect to ${new URL(response.url).pathname}` : `HTTP ${response.status}`;
  const isFault = response.status >= 500 || text.includes('"code":"INTERNAL_SERVER_ERROR"');
  const answer = (accepted: boolean, findings: Finding[], raw: string): Answer => ({
    accepted,
    verdict: `${accepted ? "Accepted" : isFault ? "Server fault" : "Refused"} · ${status}`,
    findings,
    raw,
  });
  if (!response.headers.get("content-type")?.includes("json")) return answer(response.ok, readForm(text), text);
  const { failed, message, findings, raw } = readJson(text);
  const accepted = response.ok && !failed;
  return answer(accepted, accepted || findings.length > 0 ? findings : [{ message }], raw);
}
