import { compileErrors, validate } from "@readme/openapi-parser";
import openapiTypeScript, { astToString } from "openapi-typescript";
import ts from "typescript";

/** What an independent validator has against an OpenAPI document. Undefined if nothing. */
export async function objectionsTo(document) {
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  return result.valid && result.warnings.length === 0 ? undefined : compileErrors(result);
}

/** The module that openapi-typescript writes for a document. It needs TypeScript 5, which is why this package has it. */
export const typesFor = async (document) =>
  astToString(await openapiTypeScript(document, { defaultNonNullable: false }));

/** What the compiler has against a module that imports nothing. */
export function typeErrorsIn(source) {
  const options = { strict: true, noEmit: true, types: [], lib: ["lib.es5.d.ts"], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === "client.ts" ? source : readFile(name));
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(["client.ts"], options, host));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}
