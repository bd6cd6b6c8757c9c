import { probe } from "./probe.js";
import { formatRatio, printTable, rounded } from "./report.js";
import { inTurns, median, medianRatio, PROCESSES } from "./timing.js";

/** What `transform` adds to a server's start, beside graphql-constraint-directive's schema wrapper. */
export async function graphqlStart({ seed }: { readonly seed: number }): Promise<void> {
  const start = (library: string, load: string, count: number) => () =>
    probe<number>("graphql-start", [library, load, `${count}`, `${seed}`], ["--max-old-space-size=256"]);
  const times = await inTurns(PROCESSES, {
    models: start("proviso", "models", 100),
    fewModels: start("proviso", "models", 10),
    inputs: start("proviso", "inputs", 100),
    wrappedModels: start("wrapper", "models", 100),
    wrappedInputs: start("wrapper", "inputs", 100),
  });
  const row = (title: string, ours: readonly number[], theirs: readonly number[]) => [
    title,
    rounded(median(ours)),
    rounded(median(theirs)),
    formatRatio(medianRatio(ours, theirs)),
  ];
  printTable(
    ["GraphQL start-up, in a 256 MB heap", "Milliseconds", "Against", "Ratio"],
    [
      row("`transform` and a first request for 100 models, against the wrapper", times.models, times.wrappedModels),
      row("100 such models against 10", times.models, times.fewModels),
      row(
        "`toInputTypeDefs` and `transform` for 100 linked `inputs`, against the wrapper on the same types",
        times.inputs,
        times.wrappedInputs,
      ),
    ],
  );
}
