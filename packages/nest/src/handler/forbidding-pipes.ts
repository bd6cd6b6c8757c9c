import { isClass } from "./classes.js";
import { pipesOf } from "./nest-metadata.js";
import type { Handler } from "./read-handler.js";
import type { Finding } from "./start-up-report.js";

/** What `ValidationPipe` keeps of its options. */
interface PipeWithOptions {
  readonly validatorOptions?: { readonly whitelist?: boolean; readonly forbidNonWhitelisted?: boolean };
}

function refusesUnknownKeys(pipe: unknown): boolean {
  const { validatorOptions = {} }: PipeWithOptions = pipe ?? {};
  return !!validatorOptions.whitelist && !!validatorOptions.forbidNonWhitelisted;
}

/** Warns of each class whose unknown keys a `ValidationPipe` would refuse if it had not moved. */
export function unforbiddenKeysOf(handler: Handler, globalPipes: readonly unknown[]): Finding[] {
  return handler.parameters.flatMap(({ part, type, slot, schema, byClass }) => {
    if (!byClass || !isClass(type) || (part !== "body" && part !== "query") || schema?.["~def"].choseUnknownKeys)
      return [];
    if (![...globalPipes, ...pipesOf(handler), ...(slot.pipes ?? [])].some(refusesUnknownKeys)) return [];
    return {
      problem: `${type.name} has @fields, so forbidNonWhitelisted no longer refuses its unknown keys.`,
      mend: 'Give ProvisoModule the option unknownKeys: "reject", or "strip" to drop them.',
      isWarning: true,
    };
  });
}
