import { formatPath, type Violation, type WireViolation } from "@proviso/core";
import { MAX_TEXT, type View } from "../messages.js";

export const clip = (text: string) => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 1)}…` : text);

/** JSON, with the values that it cannot hold written as near as it can. */
export const toJson = (value: unknown): string =>
  JSON.stringify(
    value,
    (_key, one: unknown) => {
      if (typeof one === "bigint") return `${one}n`;
      return one instanceof Set || one instanceof Map ? [...one] : one;
    },
    2,
  ) ?? "undefined";

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return clip(`Thrown: ${toJson(error)}`);
  const cause = error.cause instanceof Error ? `\nCaused by ${error.cause.name}: ${error.cause.message}` : "";
  return clip(`${error.name}: ${error.message}${cause}`);
}

export const answer = (accepted: boolean, headline: string, body: unknown): View => ({
  tone: accepted ? "good" : "bad",
  headline,
  body: clip(toJson(body)),
});

export const note = (headline: string, body?: string): View => ({
  tone: "plain",
  headline,
  ...(body && { body: clip(body) }),
});

export const verdict = (valid: boolean, violations: readonly (Violation | WireViolation)[], output: unknown): View => ({
  ...(valid ? answer(true, "Valid. The output is below.", output) : { tone: "bad", headline: "Not valid" }),
  violations: violations
    .slice(0, 1000)
    .map(({ path, message, code, severity }) => ({ path: formatPath(path), message: clip(message), code, severity })),
});

/** One view's failure, such as a schema that GraphQL cannot express, leaves the others standing. */
export async function attempt(make: () => View | Promise<View>): Promise<View> {
  try {
    return await make();
  } catch (error) {
    return { tone: "bad", headline: describeError(error) };
  }
}
