import assert from "node:assert";
import { type Contender, sink } from "../contender.js";
import type { ObjectOutline, Outline } from "./outlines.js";

/** Declares a schema, and gives what validates with it. */
export type Declare = (outline: ObjectOutline) => Contender;

/** What a file of libraries/ exports: by name, each way to import the library. `core` is the build of Proviso. */
export type Importers = Record<string, (core: string) => Promise<Declare>>;

/** Each contender's file in libraries/. */
export const LIBRARIES = {
  Proviso: "proviso",
  "Proviso, codegen: false": "proviso",
  "Zod, compiled": "zod",
  Zod: "zod",
  ArkType: "arktype",
  Sury: "sury",
  Valibot: "valibot",
};
export type Library = keyof typeof LIBRARIES;

/** Loads a contender's file, but not yet its library, so that the import can be timed. */
export async function importerOf(library: Library, core = "@proviso/core"): Promise<() => Promise<Declare>> {
  const path = `./libraries/${LIBRARIES[library]}.js`;
  const importer = ((await import(path)) as { importers: Importers }).importers[library];
  assert(importer, `${path} has no ${library}`);
  return () => importer(core);
}

/** An object's fields, for a library that marks an optional one on its schema. */
export const shapeOf = <Schema>(
  { fields }: ObjectOutline,
  schemaOf: (outline: Outline) => Schema,
  optionalOf: (schema: Schema) => Schema,
): Record<string, Schema> =>
  Object.fromEntries(
    fields.map(({ name, optional, value }) => [name, optional ? optionalOf(schemaOf(value)) : schemaOf(value)]),
  );

/** Throws unless every valid input comes back as it was, and every invalid one is refused with a message. */
export function checkAgreement(contenders: readonly Contender[], valid: unknown[][], invalid: unknown[][]): void {
  for (const [at, run] of contenders.entries()) {
    for (const input of valid.map((round) => round[at])) {
      const sent = JSON.stringify(input);
      sink.output = undefined;
      assert(run(input) === 0, `Schema ${at} refuses ${sent}`);
      assert.deepStrictEqual(JSON.parse(JSON.stringify(sink.output)), JSON.parse(sent));
    }
    for (const input of invalid.map((round) => round[at])) {
      sink.characters = 0;
      assert(run(input) > 0 && sink.characters > 0, `Schema ${at} does not refuse ${JSON.stringify(input)}`);
    }
  }
}
