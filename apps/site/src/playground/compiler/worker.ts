import { constraintDirective } from "@proviso/graphql";
import { plugin } from "@proviso/graphql/codegen";
import { buildSchema } from "graphql";
import ts from "typescript5";
import { firstInputType } from "../first-input-type.js";
import type { Reply, State } from "../messages.js";

/** Strips the types without checking them, and compiles imports and decorators. */
function compile(rules: string): Reply {
  const { outputText, diagnostics: [first] = [] } = ts.transpileModule(rules, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, esModuleInterop: true },
    reportDiagnostics: true,
  });
  if (!first) return { compiled: outputText };
  const line = rules.slice(0, first.start).split("\n").length;
  return { problem: `Line ${line} of the rules: ${ts.flattenDiagnosticMessageText(first.messageText, "\n")}` };
}

/** The module that the codegen plugin writes. If it can write none, one that says why, since GraphQL may still answer. */
async function generate(sdl: string): Promise<string> {
  try {
    const { prepend, content } = await plugin(buildSchema(`${sdl}\n${constraintDirective().typeDefs}`));
    return [...prepend, content, `export default ${firstInputType(sdl)}Schema;`].join("\n");
  } catch (error) {
    return `throw new Error(${JSON.stringify(`No schema could be generated from the SDL. ${error}`)});`;
  }
}

addEventListener("message", async ({ data: { syntax, rules } }: MessageEvent<State>) => {
  postMessage(compile(syntax === "sdl" ? await generate(rules) : rules));
});
postMessage("ready");
