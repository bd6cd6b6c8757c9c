import { formatPath } from "./path.js";
import type { Violation } from "./violation.js";

/** Sorts messages for a form: `fields["address.zip"]` goes by its input, `global` on top. */
export function byField(violations: readonly Pick<Violation, "path" | "message">[]): {
  fields: Record<string, string[]>;
  global: string[];
} {
  // No prototype, so that a field named `constructor` or `__proto__` is like any other.
  const fields: Record<string, string[]> = Object.create(null);
  const global: string[] = [];
  for (const { path, message } of violations) {
    const name = formatPath(path);
    if (name === "") global.push(message);
    else fields[name] = [...(fields[name] ?? []), message];
  }
  return { fields, global };
}
