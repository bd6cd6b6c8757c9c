import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { type Entry, entriesOf } from "./entries.js";
import { root } from "./workspace.js";

/** `index.api.md` for `@proviso/core`, and `locales-de.api.md` for `@proviso/core/locales/de`. */
const fileNameOf = ({ specifier }: Entry) => `${specifier.split("/").slice(2).join("-") || "index"}.api.md`;

const IGNORED = { default: { logLevel: ExtractorLogLevel.None } };

function configFor(entry: Entry, projectFolder: string, scratch: string): ExtractorConfig {
  const compilerOptions = { strict: true, module: "NodeNext", target: "ES2022", types: ["node"], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry.declarations,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry.declarations] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: fileNameOf(entry),
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
        // A type that an export only mentions is part of its signature too. The locales would only repeat `Bundle`.
        includeForgottenExports: entry.specifier === entry.pattern,
      },
      messages: { extractorMessageReporting: IGNORED, tsdocMessageReporting: IGNORED },
    },
  });
}

/** Without the marks that only say whether something has a doc comment. Every export is public. */
const withoutDocMarks = (report: string) =>
  report
    .replaceAll(" (undocumented)", "")
    .replace(/^ *\/\/(?: @public| \(No @packageDocumentation.*)?\n/gm, "")
    .replace(/\n\n+(?=```\n$)/, "\n");

/** The report of each of a built package's entry points, by its file's name. */
export function reportsOf(folder: string): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), "proviso-api-"));
  const entries = entriesOf(folder);
  const additionalEntryPoints = entries.map(({ declarations }) => declarations);
  const reports = new Map<string, string>();
  let compilerState: CompilerState | undefined;
  try {
    for (const entry of entries) {
      const config = configFor(entry, join(root, "packages", folder), scratch);
      compilerState ??= CompilerState.create(config, { additionalEntryPoints });
      const { succeeded } = Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => {
          message.handled = message.category === "console";
        },
      });
      if (!succeeded) throw new Error(`API Extractor cannot read ${entry.specifier}`);
      const report = readFileSync(join(scratch, "temp", fileNameOf(entry)), "utf8");
      const head = `# ${entry.specifier}\n\nWritten by \`npm run api\`.\n\n`;
      reports.set(fileNameOf(entry), head + withoutDocMarks(report.slice(report.indexOf("```ts"))));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return reports;
}
