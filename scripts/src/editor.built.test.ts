// What a user of the built core sees in an editor, on the oldest TypeScript that Proviso supports.
import { join } from "node:path";
import ts from "typescript5";
import { describe, expect, test } from "vitest";
import { compilerOptions, root } from "./workspace.js";

const HEAD = `
  import * as p from "@proviso/core";
  const withinPlan = p.check((n: number, { services }: p.ValidatorContext<{ plan: number }>) => n <= services.plan);
  const Team = p.object({ seats: p.integer(withinPlan) });
  const passwords = { password: p.string(), confirm: p.string() };
`;

// The file is never written. Its place decides which packages it can import.
const path = join(root, "scripts/open.mts").replaceAll("\\", "/");
let source = "";
const read = (name) => (name === path ? source : ts.sys.readFile(name));
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ ...compilerOptions, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? source : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
});

function errorsIn(code) {
  source = HEAD + code;
  return editor
    .getSemanticDiagnostics(path)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

/** What is offered with the cursor at the `|`. */
function completionsIn(code) {
  source = HEAD + code.replace("|", "");
  const offered = editor.getCompletionsAtPosition(path, HEAD.length + code.indexOf("|"), {});
  return offered?.entries.map(({ name }) => name).sort();
}

describe("a compile error says what to write", { timeout: 60_000 }, () => {
  const passServices = "This schema needs services: pass { services: { … } } as the last argument";

  test.each([
    ["p.string(p.min(3))", "a constraint for strings, such as size({ min: 3 })"],
    ["p.string(p.trim)", "a constraint for strings, such as size({ min: 3 }) or email()"],
    ["p.integer(p.size({ max: 3 }))", "a constraint for numbers, such as min(1)"],
    ["p.date(p.min(0))", "a constraint for dates, such as future()"],
    ["p.string(p.email)", "Call the constraint, as in email()"],
    ["p.array(p.string(), p.notEmpty)", "Call the constraint, as in email()"],
    ["p.object({ name: p.string })", "Call the builder, as in string()"],
    ["p.array(p.integer)", "Call the builder, as in string()"],
    ["p.validate(Team, {})", passServices],
    ['p.assertValidAsync(Team, {}, { locale: "de" })', passServices],
    ["p.createValidator().validate(Team, {})", passServices],
  ])("%s", (code, advice) => {
    expect(errorsIn(code)).toEqual([expect.stringContaining(advice)]);
  });

  test.each([
    ["@field(p.string().nullish()) a?: string", "add | null to the field's type, or write .optional()"],
    ["@field(p.string().optional()) a!: string", "add ? to the field"],
    ["@(annotation(p.email)()) @field(p.integer()) a!: number", "A constraint does not fit this type"],
  ])("%s, in its first line", (member, advice) => {
    const errors = errorsIn(`import { annotation, field } from "@proviso/core/classes"; export class A { ${member}; }`);
    expect(errors.map((error) => error.split("\n")[0])).toEqual([expect.stringContaining(advice)]);
  });

  test("and names the services that are needed", () => {
    expect(errorsIn("p.validate(Team, {})")).toEqual([expect.stringContaining("{ plan: number; }")]);
  });

  test("and following it ends the error", () => {
    const mended = `
      p.object({ name: p.string(p.size({ min: 3 }), p.email()), age: p.integer(p.min(1)), at: p.date(p.future()) });
      p.validate(Team, {}, { services: { plan: 5 } });`;
    expect(errorsIn(mended)).toEqual([]);
  });
});

describe("an editor offers", { timeout: 60_000 }, () => {
  test.each([
    'p.object(passwords, p.check(({ password, confirm }) => password === confirm, { path: "|" }))',
    'p.object(passwords).with(p.check(({ password, confirm }) => password === confirm, { path: "|" }))',
    'p.object(passwords, p.checkAsync(async ({ password }) => password !== "", { path: "|" }))',
  ])("the object's fields in %s", (code) => {
    expect(completionsIn(code)).toEqual(["confirm", "password"]);
  });

  test("the services that a call needs", () => {
    expect(completionsIn("p.validate(Team, {}, { services: { | } })")).toEqual(["plan"]);
  });
});
