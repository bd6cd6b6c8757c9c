import type * as Proviso from "@proviso/core";
import type { Options, Schema } from "ajv";
import type * as Zod from "zod";

/** A build of `@proviso/core`. */
export type Core = typeof Proviso;

/**
 * Inputs, and the same rules in each library's own words. A load is handed each library rather than importing it, so
 * that a process holds only the one that it times, and so that another build of core can stand in.
 *
 * To add a load, write a file like `events.ts` and name it in `index.ts`.
 */
export interface Load {
  /** One line for the report. */
  readonly rules: string;
  /** The nth valid input. */
  valid(n: number): unknown;
  /** What the nth valid input becomes, if that is not an equal value. */
  output?(n: number): unknown;
  /** The nth invalid input, which has three faults. */
  invalid(n: number): unknown;
  /** Set if a library changes its input. Every call of every library then gets a new one, made off the clock. */
  readonly freshInputs?: boolean;

  proviso(p: Core): Proviso.AnySchema;
  readonly provisoOptions?: Proviso.ValidateOptions;
  zod(z: typeof Zod): Zod.ZodType;
  /** Left out if JSON Schema cannot say the rules. */
  readonly ajv?: {
    readonly schema: Schema;
    readonly options?: Options;
    /** How many errors Ajv makes of the three faults, if not three. */
    readonly errors?: number;
  };
}

export const FAULTS = 3;
export const POOL_SIZE = 256;

export const listOf = <T>(length: number, make: (at: number) => T): T[] => Array.from({ length }, (_, at) => make(at));

/** Different inputs, parsed from JSON as a server would get them. */
export const poolOf = (make: (n: number) => unknown): unknown[] =>
  listOf(POOL_SIZE, (n) => JSON.parse(JSON.stringify(make(n))));

/** The list with three neighbours replaced, at a place that moves with `n`. */
export const withFaults = (list: readonly unknown[], n: number, faults: readonly [unknown, unknown, unknown]) =>
  list.toSpliced(n % (list.length - FAULTS + 1), FAULTS, ...faults);

/** The JSON Schema of an object whose fields are all required. */
export const jsonObject = <Properties extends object>(properties: Properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});
