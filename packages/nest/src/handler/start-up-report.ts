import { Logger } from "@nestjs/common";
import { DefinitionError } from "@proviso/core";

/** Something that is declared wrongly. */
export interface Finding {
  /** Starts with the place. */
  readonly problem: string;
  readonly mend?: string;
  /** It is logged, and the application starts. */
  readonly isWarning?: boolean;
  readonly cause?: unknown;
}

/** Problems that have the same mend stand together, so that it is said once. */
function worded(findings: readonly Finding[]): string {
  const problemsByMend = new Map<string, Set<string>>();
  for (const { problem, mend = "" } of findings) {
    problemsByMend.set(mend, (problemsByMend.get(mend) ?? new Set<string>()).add(problem));
  }
  const count = [...problemsByMend.values()].reduce((sum, { size }) => sum + size, 0);
  const blocks = [...problemsByMend].map(([mend, problems]) =>
    count === 1 ? [...problems, mend].join(" ") : [...[...problems].map((problem) => `- ${problem}`), mend].join("\n"),
  );
  return [...(count === 1 ? [] : [`Proviso found ${count} problems.`]), ...blocks.map((block) => block.trim())].join(
    "\n\n",
  );
}

/** Logs the warnings, and throws one `DefinitionError` for all the rest. */
export function report(findings: readonly Finding[]): void {
  const warnings = findings.filter(({ isWarning }) => isWarning);
  const errors = findings.filter(({ isWarning }) => !isWarning);
  if (warnings.length > 0) Logger.warn(worded(warnings), "Proviso");
  const cause = errors.find((error) => error.cause)?.cause;
  if (errors.length > 0) throw new DefinitionError(worded(errors), cause ? { cause } : undefined);
}

/** What `inspect` finds. A `DefinitionError` that it throws is a finding too. */
export function findingsOf(inspect: () => readonly Finding[]): readonly Finding[] {
  try {
    return inspect();
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return [{ problem: error.message, cause: error.cause }];
  }
}
