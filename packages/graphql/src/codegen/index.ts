import { DefinitionError } from "@proviso/core";
import type { GraphQLSchema } from "graphql";
import { FileWriter } from "./file-writer.js";
import { loadUserModule } from "./user-module.js";

/** The server's mistakes name its options, which the plugin does not have. */
const SERVER_OPTION = /(?:pass its constraint in "constraints"|add it to "knownGroups")/g;
const FORMATS = /add it to "formats"/g;

/**
 * The plugin for GraphQL Code Generator. It writes `<Type>Schema` for each input type, and `<Type><Field>ArgsSchema`
 * for each field with constrained arguments. It rejects with one `DefinitionError` for all that it cannot write.
 *
 * @example
 * // codegen.ts
 * export default {
 *   schema: "schema.graphql",
 *   generates: { "src/schemas.ts": { plugins: ["@proviso/graphql/codegen"], config: { importFrom: "./rules.js" } } },
 * };
 */
export async function plugin(
  schema: GraphQLSchema,
  _documents?: unknown,
  config: {
    /** The module that exports your constraints and groups, as the generated file imports it. */
    readonly importFrom?: string | undefined;
    /** The TypeScript plugin's setting. A custom scalar that is a `string`, `number` or `boolean` there is checked as one. */
    readonly scalars?:
      | string
      | Readonly<Record<string, string | { readonly input?: string; readonly output?: string }>>
      | undefined;
  } = {},
  info: { readonly outputFile?: string | undefined } = {},
): Promise<{ prepend: string[]; content: string }> {
  const user = await loadUserModule(config.importFrom, info.outputFile ?? "schemas.ts");
  try {
    const scalarTypes = typeof config.scalars === "object" && config.scalars ? config.scalars : {};
    const { imports, content } = new FileWriter(schema, user, scalarTypes).write();
    return { prepend: imports, content };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const message = error.message
      .replace(SERVER_OPTION, 'export it from the module in "importFrom"')
      .replace(FORMATS, "make it a constraint, since a format of your own cannot be generated");
    throw new DefinitionError(message, { cause: error });
  }
}
