import type { Group, Validator, WireViolation } from "@proviso/core";
import type * as declared from "./declared.js";

/** Starts a server that checks a `Member` and calls `join`. */
export type Open = (
  application: typeof declared,
  options: { validator: Validator; groups: Group[]; locale: () => string },
) => Promise<Door>;

export interface Door {
  send(member: object): Promise<{ status: number; said: string | readonly WireViolation[] }>;
  close(): unknown;
}
