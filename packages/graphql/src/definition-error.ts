import { DefinitionError } from "@proviso/core";

export function refuse(problem: string): never {
  throw new DefinitionError(problem);
}

/** An error that already names its place, which is nearer to the mistake than any place further out. */
const located = new WeakSet<Error>();

/** Runs `work`, and puts the schema coordinate in front of any `DefinitionError` from it. */
export function at<T>(coordinate: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof DefinitionError) || located.has(cause)) throw cause;
    const error = new DefinitionError(`${coordinate}: ${cause.message}`, { cause });
    located.add(error);
    throw error;
  }
}
