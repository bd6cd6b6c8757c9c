import { formatPath, type Schema, validate } from "../index.js";

/** What is wrong with `input`, as one "path code" for each violation. */
export function problems(schema: Schema<unknown, unknown>, input: unknown): string[] {
  return validate(schema, input).violations.map(({ path, code }) => `${formatPath(path)} ${code}`.trim());
}
