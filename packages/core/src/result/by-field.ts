import { formatPath } from "./path.js";
import type { Violation } from "./violation.js";

/**
 * Sorts messages for a form: `fields["address.zip"]` goes by its input, `global` on top.
 *
 * @example
 * const { violations } = validate(object({ age: integer(min(18)) }), { age: 7 });
 * byField(violations); // => { fields: { age: ["must be at least 18"] }, global: [] }
 */
export function byField(violations: readonly Pick<Violation, "path" | "message">[]): {
  /** The messages for each path, as `formatPath` writes it. */
  fields: Record<string, string[]>;
  /** The messages about the whole value. */
  global: string[];
} {
  const fields = new Map<string, string[]>();
  const global: string[] = [];
  for (const { path, message } of violations) {
    const name = formatPath(path);
    if (name === "") global.push(message);
    else fields.set(name, [...(fields.get(name) ?? []), message]);
  }
  // A plain object, which React can send to the browser. Even `__proto__` becomes a key of its own.
  return { fields: Object.fromEntries(fields), global };
}
