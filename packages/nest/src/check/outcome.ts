import type { ExecutionContext } from "@nestjs/common";
import type { Violation } from "@proviso/core";
import type { RequestPart } from "@proviso/core/adapter";
import type { Parameter } from "../handler/read-handler.js";

/** What the check of one call has found so far. */
export class CallOutcome {
  /** The outputs, by the indexes of their parameters. */
  readonly values: unknown[] = [];
  /** Once the call has passed, only warnings. */
  readonly violations: Violation[] = [];

  /** Hands a parameter its share of an output. */
  give({ slot, field }: Parameter, output: unknown): void {
    if (field === undefined) this.values[slot.index] = output;
    else if (Object.hasOwn(Object(output), field)) this.values[slot.index] = Object(output)[field];
  }

  /** Two layers may find the same fault, such as a missing body. It is told once. */
  report(violations: readonly Violation[]): void {
    if (violations.length === 0) return;
    const known = new Set(this.violations.map(identityOf));
    for (const one of violations) if (known.size === 0 || !known.has(identityOf(one))) this.violations.push(one);
  }
}

const identityOf = (violation: Violation & { readonly in?: RequestPart }) =>
  [violation.in, violation.code, violation.message, ...violation.path].map(String).join("\0");

/** Checks some parameters of a call, and throws if it is refused. It gives a promise only if it has to. */
export type ParameterCheck = (context: ExecutionContext, verdict: CallOutcome) => undefined | Promise<unknown>;
