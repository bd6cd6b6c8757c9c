import { markKeyEntries } from "../engine/deferred/slot.js";
import { refuse } from "../engine/report.js";
import { invalidDefinition } from "../errors.js";
import { type Container, pathOf } from "../model/container.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";

const duplicateKey = engineRule("duplicateKey");

/** Whether two keys that were sent can come out as one. */
export const mayMergeKeys = ({ node }: Plan): boolean =>
  node.normalizers.length > 0 || !!node.hasSource || !!node.coerce;

/** Checks the key of an entry, and returns its output. `isTaken` says whether an earlier entry has that output. */
export function walkKey(
  plan: Plan,
  key: unknown,
  run: Run,
  container: Container,
  step: Key,
  isTaken: (output: unknown) => boolean,
): unknown {
  const [entriesBefore, errorsBefore] = [run.entries?.length ?? 0, run.errors];
  try {
    const output = plan.walk(key, run, container, step);
    if (run.errors === errorsBefore && mayMergeKeys(plan) && isTaken(output)) {
      refuse(run, duplicateKey, pathOf(container, step), key);
    }
    return output;
  } finally {
    markKeyEntries(run, entriesBefore);
  }
}

/** What a record and a map have in common: their children are the key and the value. */
export const keyAndValue: Pick<SchemaKind, "childAt" | "describe" | "verify"> = {
  childAt: ({ children }) => children[1],
  describe: ({ children: [key, value] }, child) => ({
    key: child(key as Node, "key"),
    value: child(value as Node, "value"),
  }),
  verify({ children: [key] }) {
    if (key?.awaitsOutput && mayMergeKeys(key))
      invalidDefinition("A key that changes cannot wait for an async fromStandard");
  },
};
