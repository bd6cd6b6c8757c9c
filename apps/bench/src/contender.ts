import assert from "node:assert";
import { type LoadName, loads } from "./loads/index.js";
import { FAULTS, type Load, poolOf } from "./loads/load.js";

/** Validates an input and returns the number of violations. It hands its output, or each message, to `sink`. */
export type Contender = (input: unknown) => number;

/** What a file of libraries/ exports: by name, each way to use the library. `core` is the build of Proviso to import. */
export type Variants = Record<
  string,
  (load: LoadName, core: string) => Contender | undefined | Promise<Contender | undefined>
>;

/** Results go here so that the optimiser cannot drop the work of making them. */
export const sink = { output: undefined as unknown, characters: 0 };

export function passed(output: unknown): 0 {
  sink.output = output;
  return 0;
}

export function failed(problems: readonly { readonly message?: string }[]): number {
  for (const { message } of problems) sink.characters += message?.length ?? 0;
  return problems.length;
}

/** For a library that runs only some loads, and keeps its schemas for them in its own file. */
export const contenderAmong =
  <Schema>(schemas: Partial<Record<LoadName, Schema>>, contender: (schema: Schema) => Contender) =>
  (load: LoadName) =>
    schemas[load] && contender(schemas[load]);

/** Loads one file of libraries/, so that a process holds no other library. */
export async function contenderOf(file: string, variant: string, load: LoadName, core = "@proviso/core") {
  const path = `./libraries/${file}.js`;
  const { variants } = (await import(path)) as { variants: Variants };
  const contender = await variants[variant]?.(load, core);
  assert(contender, `${variant} has no ${load}`);
  return contender;
}

/** Throws unless the contender gives every valid input's output, finds every fault, and spoils no input that is reused. */
export function checkVerdicts(run: Contender, file: string, name: LoadName): void {
  const load: Load = loads[name];
  const [valid, invalid] = [poolOf(load.valid), poolOf(load.invalid)];
  const before = JSON.stringify([valid, invalid]);

  const outputs = poolOf(load.output ?? load.valid);
  for (const [n, input] of valid.entries()) {
    sink.output = undefined;
    assert.strictEqual(run(input), 0, `Valid input ${n} is refused`);
    assert.deepStrictEqual(JSON.parse(JSON.stringify(sink.output)), outputs[n]);
  }

  const expected = (file === "ajv" ? load.ajv?.errors : undefined) ?? FAULTS;
  for (const [n, input] of invalid.entries()) {
    sink.characters = 0;
    const found = run(input);
    assert.strictEqual(found, expected, `Invalid input ${n} has ${found} violations, not ${expected}`);
    assert(sink.characters > 0, `Invalid input ${n} has no message`);
  }

  assert(load.freshInputs || JSON.stringify([valid, invalid]) === before, "The inputs were changed: set freshInputs");
}
