import assert from "node:assert";
import { join } from "node:path";
import ts from "typescript5";
import { formatRatio, printTable } from "./report.js";

const SCHEMAS = 200;

/** Each field's name, and its rules in Proviso and in Zod. */
const FIELDS: [name: string, proviso: string, zod: string][] = [
  ["id", "p.string(p.uuid())", "z.uuid()"],
  ["name", "p.string(p.size({ min: 2, max: 40 }))", "z.string().min(2).max(40)"],
  ["email", "p.string(p.email())", "z.email()"],
  ["zip", "p.string(p.pattern(/^[0-9]{5}$/))", "z.string().regex(/^[0-9]{5}$/)"],
  ["age", "p.integer(p.range({ min: 18, max: 120 }))", "z.int().min(18).max(120)"],
  ["price", "p.number(p.min(0))", "z.number().min(0)"],
  ["active", "p.boolean()", "z.boolean()"],
  ["role", 'p.enumOf(["admin", "editor", "viewer"])', 'z.enum(["admin", "editor", "viewer"])'],
  ["note", "p.string(p.size({ max: 200 })).optional()", "z.string().max(200).optional()"],
  ["tags", "p.array(p.string(), p.size({ max: 5 }))", "z.array(z.string()).max(5)"],
];

const libraries = {
  Proviso: { header: 'import * as p from "@proviso/core";', object: "p.object", output: "p.Output", column: 1 },
  Zod: { header: 'import * as z from "zod";', object: "z.object", output: "z.output", column: 2 },
} as const;

/**
 * Declares schemas, and reads every field of each one's output as the type that it should have. Field names differ from
 * schema to schema, as in an application, so that the compiler cannot reuse one's work for the next.
 */
export function programOf(library: keyof typeof libraries, schemas: number): string {
  const { header, object, output, column } = libraries[library];
  const declare = (n: number) => `
    export const Schema${n} = ${object}({ ${FIELDS.map((field) => `${field[0]}${n}: ${field[column]}`).join(", ")} });
    export const read${n} = (value: ${output}<typeof Schema${n}>): Values =>
      [${FIELDS.map(([name]) => `value.${name}${n}`).join(", ")}];`;
  return `${header}
    type Values = [string, string, string, string, number, number, boolean, "admin" | "editor" | "viewer", string | undefined, string[]];
    ${Array.from({ length: schemas }, (_, n) => declare(n)).join("\n")}`;
}

/** The type instantiations that checking a program takes. It must compile. The count is the same on every machine. */
export function instantiationsOf(source: string): number {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  // The file is never written. Its place decides which packages it can import.
  const path = join(import.meta.dirname, "schemas.mts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  assert(errors.length === 0, ts.formatDiagnostics(errors.slice(0, 3), host));
  return program.getInstantiationCount();
}

export function typeChecking(): void {
  const counts = {
    Proviso: instantiationsOf(programOf("Proviso", SCHEMAS)),
    Zod: instantiationsOf(programOf("Zod", SCHEMAS)),
  };
  printTable(
    [`${SCHEMAS} ten-field schemas on TypeScript ${ts.versionMajorMinor}`, "Type instantiations", "Ratio to Zod"],
    Object.entries(counts).map(([name, count]) => [name, count.toLocaleString("en"), formatRatio(count / counts.Zod)]),
  );
}
