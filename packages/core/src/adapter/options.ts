import { requireNoArguments } from "../classes/from-class.js";
import { DefinitionError, invalidDefinition } from "../errors.js";
import type { ValidateOptions } from "../model/options.js";
import type { AnySchema } from "../model/schema.js";
import type { AdapterOptions } from "../validator/adapter-options.js";
import { isAsync } from "../validator/validate.js";
import { classesIn } from "./classes-in.js";

/** An adapter's options, once its own signatures have checked the types of the services. */
export interface CheckerOptions<Context> extends AdapterOptions<Context> {
  readonly services?: ((context: Context) => object) | undefined;
}

/**
 * The start-up check: throws a `DefinitionError` for a wrong declaration, or a validator class that cannot be made.
 * A `lazy` that leads to a schema which is declared further down is left for the first call to check.
 */
export function verifySchema(
  schema: AnySchema,
  options?: Pick<ValidateOptions, "groups" | "coerce"> & Pick<AdapterOptions<never>, "validator">,
): void {
  try {
    isAsync(schema, options);
    if (!options?.validator?.["~resolve"]) classesIn(schema).validators.forEach(requireNoArguments);
  } catch (error) {
    if (error instanceof DefinitionError && !(error.cause instanceof ReferenceError)) throw error;
  }
}

/** A promise would otherwise stand in for the answer, and rules would run without what they were to be given. */
function settled<T>(option: string, answer: T): T {
  if (!(answer instanceof Promise)) return answer;
  answer.catch(() => {});
  return invalidDefinition(`The option "${option}" returned a promise: look the value up in earlier middleware`);
}

/** Asks the options that depend on a call's context. What they throw is left for the adapter to hide or to send. */
export function optionsForCall<Context>(
  { groups, groupsFor, failFast, locale, services }: CheckerOptions<Context>,
  context: Context,
): Pick<ValidateOptions, "groups" | "failFast" | "locale"> & { readonly services: object | undefined } {
  return {
    groups: settled("groupsFor", groupsFor?.(context)) ?? groups,
    failFast,
    locale: settled("locale", locale?.(context)) ?? undefined,
    services: settled("services", services?.(context)),
  };
}
