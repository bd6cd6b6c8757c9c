import { DefinitionError } from "@proviso/core";

export function refuse(problem: string): never {
  throw new DefinitionError(problem);
}

/** Runs `work`, and puts the schema coordinate in front of any `DefinitionError` from it. */
export function at<T>(coordinate: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    // A place that an error already names is nearer to the mistake than any place further out.
    if (!(cause instanceof DefinitionError) || "coordinate" in cause) throw cause;
    throw Object.assign(new DefinitionError(`${coordinate}: ${cause.message}`, { cause }), { coordinate });
  }
}

/** Gathers the mistakes in a schema, so that one start tells them all. */
export class Mistakes {
  readonly #byMessage = new Map<string, DefinitionError>();

  /** Runs `work` at a coordinate. A `DefinitionError` from it is noted, and gives undefined. */
  attempt<T>(coordinate: string, work: () => T): T | undefined {
    try {
      return at(coordinate, work);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      if (!this.#byMessage.has(error.message)) this.#byMessage.set(error.message, error);
      return undefined;
    }
  }

  note(coordinate: string, problem: string): void {
    this.attempt(coordinate, () => refuse(problem));
  }

  /** Throws one `DefinitionError` with a line for each mistake, if there are any. */
  assertNone(): void {
    const all = [...this.#byMessage.values()];
    if (all.length > 1) throw new DefinitionError([...this.#byMessage.keys()].join("\n"), { cause: all });
    if (all[0]) throw all[0];
  }
}
