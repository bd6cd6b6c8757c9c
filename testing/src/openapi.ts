import { compileErrors, validate } from "@readme/openapi-parser";
import openapiTypeScript, { astToString } from "openapi-typescript";

/** What an independent validator has against an OpenAPI document. Undefined if nothing. */
export async function objectionsTo(document) {
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  return result.valid && result.warnings.length === 0 ? undefined : compileErrors(result);
}

/** The module that openapi-typescript writes for a document. It needs TypeScript 5, which is why this package has it. */
export const typesFor = async (document) =>
  astToString(await openapiTypeScript(document, { defaultNonNullable: false }));
